#ifndef STRIDED_DGEMV_H
#define STRIDED_DGEMV_H

#include <stdint.h>

#include "strided/shared/options.h"

#ifdef __cplusplus
extern "C" {
#endif

/*
 * Multiplies a matrix or its transpose by a vector: y = alpha*op(A)*x + beta*y. Returns 0. A negative result is a
 * failure that options.h names.
 */
int strided_dgemv(strided_order order, strided_trans trans, int64_t M, int64_t N, double alpha, const double *A,
                  int64_t LDA, const double *x, int64_t strideX, double beta, double *y, int64_t strideY);

/* The ndarray form, with element (i, j) of a matrix at offset + i*stride1 + j*stride2. */
int strided_dgemv_ndarray(strided_trans trans, int64_t M, int64_t N, double alpha, const double *A, int64_t strideA1,
                          int64_t strideA2, int64_t offsetA, const double *x, int64_t strideX, int64_t offsetX,
                          double beta, double *y, int64_t strideY, int64_t offsetY);

#ifdef __cplusplus
}
#endif

#endif

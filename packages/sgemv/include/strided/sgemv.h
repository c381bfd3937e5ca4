#ifndef STRIDED_SGEMV_H
#define STRIDED_SGEMV_H

#include <stdint.h>

#include "strided/shared/options.h"

#ifdef __cplusplus
extern "C" {
#endif

/*
 * Multiplies a matrix of floats, or its transpose, by a vector: y = alpha*op(A)*x + beta*y. Returns 0. A negative
 * result is a failure that options.h names.
 */
int strided_sgemv(strided_order order, strided_trans trans, int64_t M, int64_t N, float alpha, const float *A,
                  int64_t LDA, const float *x, int64_t strideX, float beta, float *y, int64_t strideY);

/* The ndarray form, with element (i, j) of a matrix at offset + i*stride1 + j*stride2. */
int strided_sgemv_ndarray(strided_trans trans, int64_t M, int64_t N, float alpha, const float *A, int64_t strideA1,
                          int64_t strideA2, int64_t offsetA, const float *x, int64_t strideX, int64_t offsetX,
                          float beta, float *y, int64_t strideY, int64_t offsetY);

#ifdef __cplusplus
}
#endif

#endif

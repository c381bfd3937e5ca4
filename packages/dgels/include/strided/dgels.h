#ifndef STRIDED_DGELS_H
#define STRIDED_DGELS_H

#include <stdint.h>

#include "strided/shared/options.h"

#ifdef __cplusplus
extern "C" {
#endif

/*
 * Solves op(A)*X = B by Householder QR: in the least-squares sense if op(A) is tall, with least norm if it is wide.
 * Returns 0, or k if R has its first zero at diagonal element k, counted from 1; B is then unchanged. A negative
 * result is a failure that options.h names.
 */
int strided_dgels(strided_order order, strided_trans trans, int64_t M, int64_t N, int64_t NRHS, double *A, int64_t LDA,
                  double *B, int64_t LDB);

/* The ndarray form, with element (i, j) of a matrix at offset + i*stride1 + j*stride2. */
int strided_dgels_ndarray(strided_trans trans, int64_t M, int64_t N, int64_t NRHS, double *A, int64_t strideA1,
                          int64_t strideA2, int64_t offsetA, double *B, int64_t strideB1, int64_t strideB2,
                          int64_t offsetB);

#ifdef __cplusplus
}
#endif

#endif

#ifndef STRIDED_DTRMV_H
#define STRIDED_DTRMV_H

#include <stdint.h>

#include "strided/shared/options.h"

#ifdef __cplusplus
extern "C" {
#endif

/*
 * x = A*x or x = A^T*x, for an N by N triangular A. A negative stride starts at the far end.
 * Does nothing if an option is unknown, N <= 0 or strideX = 0.
 */
void strided_dtrmv(strided_order order, strided_uplo uplo, strided_trans trans, strided_diag diag, int64_t N,
                   const double *A, int64_t LDA, double *x, int64_t strideX);

/* The ndarray form, with element (i, j) at offsetA + i*strideA1 + j*strideA2. */
void strided_dtrmv_ndarray(strided_uplo uplo, strided_trans trans, strided_diag diag, int64_t N, const double *A,
                           int64_t strideA1, int64_t strideA2, int64_t offsetA, double *x, int64_t strideX,
                           int64_t offsetX);

#ifdef __cplusplus
}
#endif

#endif

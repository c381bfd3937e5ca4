#ifndef STRIDED_DGESV_H
#define STRIDED_DGESV_H

#include <stdint.h>

#include "strided/shared/options.h"

#ifdef __cplusplus
extern "C" {
#endif

/*
 * Solves A*X = B for a square A, by LU factorization with partial pivoting. Returns 0, or k if pivot k, counted from
 * 1, is exactly zero; B is then unchanged. A negative result is a failure that options.h names.
 */
int strided_dgesv(strided_order order, int64_t N, int64_t NRHS, double *A, int64_t LDA, int32_t *IPIV, double *B,
                  int64_t LDB);

/* The ndarray form, with element (i, j) of a matrix at offset + i*stride1 + j*stride2. */
int strided_dgesv_ndarray(int64_t N, int64_t NRHS, double *A, int64_t strideA1, int64_t strideA2, int64_t offsetA,
                          int32_t *IPIV, int64_t strideIPIV, int64_t offsetIPIV, double *B, int64_t strideB1,
                          int64_t strideB2, int64_t offsetB);

#ifdef __cplusplus
}
#endif

#endif

#ifndef STRIDED_DGETRF_H
#define STRIDED_DGETRF_H

#include <stdint.h>

#include "strided/shared/options.h"

#ifdef __cplusplus
extern "C" {
#endif

/*
 * Factors a matrix as A = P*L*U, with partial pivoting. Returns 0, or k if U has its first zero at diagonal element k,
 * counted from 1. A negative result is a failure that options.h names.
 */
int strided_dgetrf(strided_order order, int64_t M, int64_t N, double *A, int64_t LDA, int32_t *IPIV);

/* The ndarray form, with element (i, j) of a matrix at offset + i*stride1 + j*stride2. */
int strided_dgetrf_ndarray(int64_t M, int64_t N, double *A, int64_t strideA1, int64_t strideA2, int64_t offsetA,
                           int32_t *IPIV, int64_t strideIPIV, int64_t offsetIPIV);

#ifdef __cplusplus
}
#endif

#endif

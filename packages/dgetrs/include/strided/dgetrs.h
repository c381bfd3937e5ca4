#ifndef STRIDED_DGETRS_H
#define STRIDED_DGETRS_H

#include <stdint.h>

#include "strided/shared/options.h"

#ifdef __cplusplus
extern "C" {
#endif

/*
 * Solves op(A)*X = B with the factors from dgetrf. Returns 0. A negative result is a failure that options.h names.
 */
int strided_dgetrs(strided_order order, strided_trans trans, int64_t N, int64_t NRHS, const double *A, int64_t LDA,
                   const int32_t *IPIV, double *B, int64_t LDB);

/* The ndarray form, with element (i, j) of a matrix at offset + i*stride1 + j*stride2. */
int strided_dgetrs_ndarray(strided_trans trans, int64_t N, int64_t NRHS, const double *A, int64_t strideA1,
                           int64_t strideA2, int64_t offsetA, const int32_t *IPIV, int64_t strideIPIV,
                           int64_t offsetIPIV, double *B, int64_t strideB1, int64_t strideB2, int64_t offsetB);

#ifdef __cplusplus
}
#endif

#endif

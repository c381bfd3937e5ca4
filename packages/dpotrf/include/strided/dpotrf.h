#ifndef STRIDED_DPOTRF_H
#define STRIDED_DPOTRF_H

#include <stdint.h>

#include "strided/shared/options.h"

#ifdef __cplusplus
extern "C" {
#endif

/*
 * Factors a symmetric positive definite matrix as A = L*L^T or A = U^T*U. Returns 0, or the order of the first leading
 * minor that is not positive. A negative result is a failure that options.h names.
 */
int strided_dpotrf(strided_order order, strided_uplo uplo, int64_t N, double *A, int64_t LDA);

/* The ndarray form, with element (i, j) of a matrix at offset + i*stride1 + j*stride2. */
int strided_dpotrf_ndarray(strided_uplo uplo, int64_t N, double *A, int64_t strideA1, int64_t strideA2,
                           int64_t offsetA);

#ifdef __cplusplus
}
#endif

#endif

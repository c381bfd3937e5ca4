#ifndef STRIDED_DPOTRS_H
#define STRIDED_DPOTRS_H

#include <stdint.h>

#include "strided/shared/options.h"

#ifdef __cplusplus
extern "C" {
#endif

/*
 * Solves A*X = B with the Cholesky factor from dpotrf. Returns 0. A negative result is a failure that options.h names.
 */
int strided_dpotrs(strided_order order, strided_uplo uplo, int64_t N, int64_t NRHS, const double *A, int64_t LDA,
                   double *B, int64_t LDB);

/* The ndarray form, with element (i, j) of a matrix at offset + i*stride1 + j*stride2. */
int strided_dpotrs_ndarray(strided_uplo uplo, int64_t N, int64_t NRHS, const double *A, int64_t strideA1,
                           int64_t strideA2, int64_t offsetA, double *B, int64_t strideB1, int64_t strideB2,
                           int64_t offsetB);

#ifdef __cplusplus
}
#endif

#endif

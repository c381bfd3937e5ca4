#ifndef STRIDED_DSYEVD_H
#define STRIDED_DSYEVD_H

#include <stdint.h>

#include "strided/shared/options.h"

#ifdef __cplusplus
extern "C" {
#endif

/*
 * Computes the eigenvalues of a symmetric matrix, and its eigenvectors if they are asked for. NaN or Infinity in the
 * input is refused. Returns 0, or a positive number if an iteration reached its cap, which no finite matrix is known
 * to do. A negative result is a failure that options.h names.
 */
int strided_dsyevd(strided_order order, strided_job jobz, strided_uplo uplo, int64_t N, double *A, int64_t LDA,
                   double *W);

/* The ndarray form, with element (i, j) of a matrix at offset + i*stride1 + j*stride2. */
int strided_dsyevd_ndarray(strided_job jobz, strided_uplo uplo, int64_t N, double *A, int64_t strideA1,
                           int64_t strideA2, int64_t offsetA, double *W, int64_t strideW, int64_t offsetW);

#ifdef __cplusplus
}
#endif

#endif

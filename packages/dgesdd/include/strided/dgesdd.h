#ifndef STRIDED_DGESDD_H
#define STRIDED_DGESDD_H

#include <stdint.h>

#include "strided/shared/options.h"

#ifdef __cplusplus
extern "C" {
#endif

/*
 * Computes the singular value decomposition A = U*diag(S)*VT. NaN or Infinity in the input is refused. Returns 0, or
 * a positive number if an iteration reached its cap, which no finite matrix is known to do. A negative result is a
 * failure that options.h names.
 */
int strided_dgesdd(strided_order order, strided_job jobz, int64_t M, int64_t N, double *A, int64_t LDA, double *S,
                   double *U, int64_t LDU, double *VT, int64_t LDVT);

/* The ndarray form, with element (i, j) of a matrix at offset + i*stride1 + j*stride2. */
int strided_dgesdd_ndarray(strided_job jobz, int64_t M, int64_t N, double *A, int64_t strideA1, int64_t strideA2,
                           int64_t offsetA, double *S, int64_t strideS, int64_t offsetS, double *U, int64_t strideU1,
                           int64_t strideU2, int64_t offsetU, double *VT, int64_t strideVT1, int64_t strideVT2,
                           int64_t offsetVT);

#ifdef __cplusplus
}
#endif

#endif

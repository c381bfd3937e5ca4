#ifndef STRIDED_DGEEV_H
#define STRIDED_DGEEV_H

#include <stdint.h>

#include "strided/shared/options.h"

#ifdef __cplusplus
extern "C" {
#endif

/*
 * Computes the eigenvalues of any square matrix, and its left and right eigenvectors if they are asked for. NaN or
 * Infinity in the input is refused. Returns 0, or a positive number if an iteration reached its cap, which no finite
 * matrix is known to do. A negative result is a failure that options.h names.
 */
int strided_dgeev(strided_order order, strided_job jobvl, strided_job jobvr, int64_t N, double *A, int64_t LDA,
                  double *WR, double *WI, double *VL, int64_t LDVL, double *VR, int64_t LDVR);

/* The ndarray form, with element (i, j) of a matrix at offset + i*stride1 + j*stride2. */
int strided_dgeev_ndarray(strided_job jobvl, strided_job jobvr, int64_t N, double *A, int64_t strideA1,
                          int64_t strideA2, int64_t offsetA, double *WR, int64_t strideWR, int64_t offsetWR, double *WI,
                          int64_t strideWI, int64_t offsetWI, double *VL, int64_t strideVL1, int64_t strideVL2,
                          int64_t offsetVL, double *VR, int64_t strideVR1, int64_t strideVR2, int64_t offsetVR);

#ifdef __cplusplus
}
#endif

#endif

#ifndef STRIDED_DORGQR_H
#define STRIDED_DORGQR_H

#include <stdint.h>

#include "strided/shared/options.h"

#ifdef __cplusplus
extern "C" {
#endif

/*
 * Forms the first N columns of Q, from the reflections that dgeqrf left. Returns 0. A negative result is a failure
 * that options.h names.
 */
int strided_dorgqr(strided_order order, int64_t M, int64_t N, int64_t K, double *A, int64_t LDA, const double *TAU);

/* The ndarray form, with element (i, j) of a matrix at offset + i*stride1 + j*stride2. */
int strided_dorgqr_ndarray(int64_t M, int64_t N, int64_t K, double *A, int64_t strideA1, int64_t strideA2,
                           int64_t offsetA, const double *TAU, int64_t strideTAU, int64_t offsetTAU);

#ifdef __cplusplus
}
#endif

#endif

#ifndef STRIDED_DGEQRF_H
#define STRIDED_DGEQRF_H

#include <stdint.h>

#include "strided/shared/options.h"

#ifdef __cplusplus
extern "C" {
#endif

/*
 * Factors a matrix as A = Q*R, by Householder reflections. Returns 0. A negative result is a failure that options.h
 * names.
 */
int strided_dgeqrf(strided_order order, int64_t M, int64_t N, double *A, int64_t LDA, double *TAU);

/* The ndarray form, with element (i, j) of a matrix at offset + i*stride1 + j*stride2. */
int strided_dgeqrf_ndarray(int64_t M, int64_t N, double *A, int64_t strideA1, int64_t strideA2, int64_t offsetA,
                           double *TAU, int64_t strideTAU, int64_t offsetTAU);

#ifdef __cplusplus
}
#endif

#endif

#ifndef STRIDED_DCDIST_H
#define STRIDED_DCDIST_H

#include <stdint.h>

#include "strided/shared/options.h"

#ifdef __cplusplus
extern "C" {
#endif

/*
 * Computes the Euclidean distance from each row of X to each row of Y, as exactly as deuclidean does. Returns 0. A
 * negative result is a failure that options.h names.
 */
int strided_dcdist(strided_order order, int64_t M, int64_t N, int64_t K, const double *X, int64_t LDX, const double *Y,
                   int64_t LDY, double *D, int64_t LDD);

/* The ndarray form, with element (i, j) of a matrix at offset + i*stride1 + j*stride2. */
int strided_dcdist_ndarray(int64_t M, int64_t N, int64_t K, const double *X, int64_t strideX1, int64_t strideX2,
                           int64_t offsetX, const double *Y, int64_t strideY1, int64_t strideY2, int64_t offsetY,
                           double *D, int64_t strideD1, int64_t strideD2, int64_t offsetD);

#ifdef __cplusplus
}
#endif

#endif

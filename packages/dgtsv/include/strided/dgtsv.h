#ifndef STRIDED_DGTSV_H
#define STRIDED_DGTSV_H

#include <stdint.h>

#include "strided/shared/options.h"

#ifdef __cplusplus
extern "C" {
#endif

/*
 * Solves A*X = B for a tridiagonal A, by elimination with partial pivoting. Returns 0, or the place of the first
 * zero pivot, counted from 1. A negative result is a failure that options.h names.
 */
int strided_dgtsv(strided_order order, int64_t N, int64_t NRHS, double *DL, double *D, double *DU, double *B,
                  int64_t LDB);

/* The ndarray form, with element (i, j) of a matrix at offset + i*stride1 + j*stride2. */
int strided_dgtsv_ndarray(int64_t N, int64_t NRHS, double *DL, int64_t strideDL, int64_t offsetDL, double *D,
                          int64_t strideD, int64_t offsetD, double *DU, int64_t strideDU, int64_t offsetDU, double *B,
                          int64_t strideB1, int64_t strideB2, int64_t offsetB);

#ifdef __cplusplus
}
#endif

#endif

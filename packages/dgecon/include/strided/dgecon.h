#ifndef STRIDED_DGECON_H
#define STRIDED_DGECON_H

#include <stdint.h>

#include "strided/shared/options.h"

#ifdef __cplusplus
extern "C" {
#endif

/*
 * Estimates the reciprocal of a matrix's condition number, from dgetrf's factors and the matrix's norm. Returns the
 * estimate: 1 if N is 0, and 0 for a zero pivot, for a zero anorm, or if a solve overflows. A negative result is a
 * failure that options.h names.
 */
double strided_dgecon(strided_order order, strided_norm norm, int64_t N, const double *A, int64_t LDA, double anorm);

/* The ndarray form, with element (i, j) of a matrix at offset + i*stride1 + j*stride2. */
double strided_dgecon_ndarray(strided_norm norm, int64_t N, const double *A, int64_t strideA1, int64_t strideA2,
                              int64_t offsetA, double anorm);

#ifdef __cplusplus
}
#endif

#endif

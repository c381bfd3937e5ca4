#ifndef STRIDED_DLANGE_H
#define STRIDED_DLANGE_H

#include <stdint.h>

#include "strided/shared/options.h"

#ifdef __cplusplus
extern "C" {
#endif

/* A norm of the M by N matrix A: 0 if it is empty, NaN if an option is unknown. `work` is never touched and may be
 * null. */
double strided_dlange(strided_order order, strided_norm norm, int64_t M, int64_t N, const double *A, int64_t LDA,
                      double *work);

/* The ndarray form, with element (i, j) at offsetA + i*strideA1 + j*strideA2. */
double strided_dlange_ndarray(strided_norm norm, int64_t M, int64_t N, const double *A, int64_t strideA1,
                              int64_t strideA2, int64_t offsetA, double *work, int64_t strideWork, int64_t offsetWork);

#ifdef __cplusplus
}
#endif

#endif

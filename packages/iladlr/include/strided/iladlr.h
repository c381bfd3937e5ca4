#ifndef STRIDED_ILADLR_H
#define STRIDED_ILADLR_H

#include <stdint.h>

#include "strided/shared/options.h"

#ifdef __cplusplus
extern "C" {
#endif

/* The zero-based index of the last row of A with a non-zero element; -1 if there is none, or if `order` is unknown. */
int64_t strided_iladlr(strided_order order, int64_t M, int64_t N, const double *A, int64_t LDA);

/* The ndarray form, with element (i, j) at offsetA + i*strideA1 + j*strideA2. */
int64_t strided_iladlr_ndarray(int64_t M, int64_t N, const double *A, int64_t strideA1, int64_t strideA2,
                               int64_t offsetA);

#ifdef __cplusplus
}
#endif

#endif

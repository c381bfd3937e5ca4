#ifndef STRIDED_DEUCLIDEAN_H
#define STRIDED_DEUCLIDEAN_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The Euclidean distance between x and y, or NaN if N <= 0. A negative stride starts at the far end. */
double strided_deuclidean(int64_t N, const double *x, int64_t strideX, const double *y, int64_t strideY);

/* The ndarray form, with element i at offset + i*stride. */
double strided_deuclidean_ndarray(int64_t N, const double *x, int64_t strideX, int64_t offsetX, const double *y,
                                  int64_t strideY, int64_t offsetY);

#ifdef __cplusplus
}
#endif

#endif

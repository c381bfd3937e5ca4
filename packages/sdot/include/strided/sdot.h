#ifndef STRIDED_SDOT_H
#define STRIDED_SDOT_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/*
 * Computes the dot product of two vectors of floats: the sum of x*y. A negative stride starts at the far end.
 */
float strided_sdot(int64_t N, const float *x, int64_t strideX, const float *y, int64_t strideY);

/* The ndarray form, with element i of a vector at offset + i*stride. */
float strided_sdot_ndarray(int64_t N, const float *x, int64_t strideX, int64_t offsetX, const float *y, int64_t strideY,
                           int64_t offsetY);

#ifdef __cplusplus
}
#endif

#endif

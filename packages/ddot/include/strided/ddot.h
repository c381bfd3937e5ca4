#ifndef STRIDED_DDOT_H
#define STRIDED_DDOT_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/*
 * Computes the dot product of two vectors: the sum of x*y. A negative stride starts at the far end.
 */
double strided_ddot(int64_t N, const double *x, int64_t strideX, const double *y, int64_t strideY);

/* The ndarray form, with element i of a vector at offset + i*stride. */
double strided_ddot_ndarray(int64_t N, const double *x, int64_t strideX, int64_t offsetX, const double *y,
                            int64_t strideY, int64_t offsetY);

#ifdef __cplusplus
}
#endif

#endif

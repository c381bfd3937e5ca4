#ifndef STRIDED_DAXPY_H
#define STRIDED_DAXPY_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/*
 * Adds a multiple of one vector to another: y = alpha*x + y. A negative stride starts at the far end.
 */
void strided_daxpy(int64_t N, double alpha, const double *x, int64_t strideX, double *y, int64_t strideY);

/* The ndarray form, with element i of a vector at offset + i*stride. */
void strided_daxpy_ndarray(int64_t N, double alpha, const double *x, int64_t strideX, int64_t offsetX, double *y,
                           int64_t strideY, int64_t offsetY);

#ifdef __cplusplus
}
#endif

#endif

#ifndef STRIDED_DCOPY_H
#define STRIDED_DCOPY_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/*
 * Copies one vector into another: y = x. A negative stride starts at the far end.
 */
void strided_dcopy(int64_t N, const double *x, int64_t strideX, double *y, int64_t strideY);

/* The ndarray form, with element i of a vector at offset + i*stride. */
void strided_dcopy_ndarray(int64_t N, const double *x, int64_t strideX, int64_t offsetX, double *y, int64_t strideY,
                           int64_t offsetY);

#ifdef __cplusplus
}
#endif

#endif

#ifndef STRIDED_DSCAL_H
#define STRIDED_DSCAL_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/*
 * Multiplies a vector by a number: x = alpha*x. A negative stride starts at the far end.
 */
void strided_dscal(int64_t N, double alpha, double *x, int64_t strideX);

/* The ndarray form, with element i of a vector at offset + i*stride. */
void strided_dscal_ndarray(int64_t N, double alpha, double *x, int64_t strideX, int64_t offsetX);

#ifdef __cplusplus
}
#endif

#endif

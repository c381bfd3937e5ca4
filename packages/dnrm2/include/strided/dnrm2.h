#ifndef STRIDED_DNRM2_H
#define STRIDED_DNRM2_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/*
 * Computes the Euclidean length of a vector, without overflow or underflow on the way. A negative stride starts at
 * the far end.
 */
double strided_dnrm2(int64_t N, const double *x, int64_t strideX);

/* The ndarray form, with element i of a vector at offset + i*stride. */
double strided_dnrm2_ndarray(int64_t N, const double *x, int64_t strideX, int64_t offsetX);

#ifdef __cplusplus
}
#endif

#endif

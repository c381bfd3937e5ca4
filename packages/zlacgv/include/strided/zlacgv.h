#ifndef STRIDED_ZLACGV_H
#define STRIDED_ZLACGV_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/*
 * Conjugates N complex numbers, each a pair of doubles:
 * `double _Complex`, `std::complex<double>` or interleaved parts.
 */
void strided_zlacgv(int64_t N, void *zx, int64_t strideZX);

/* The ndarray form, with element i at offsetZX + i*strideZX, counted in complex numbers. */
void strided_zlacgv_ndarray(int64_t N, void *zx, int64_t strideZX, int64_t offsetZX);

#ifdef __cplusplus
}
#endif

#endif

#ifndef STRIDED_DLARTV_H
#define STRIDED_DLARTV_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* (x, y) = (c*x + s*y, c*y - s*x) for each of N elements in turn. The arrays may overlap. A negative stride starts at
 * the far end. */
void strided_dlartv(int64_t N, double *X, int64_t strideX, double *Y, int64_t strideY, const double *C, const double *S,
                    int64_t strideCS);

/* The ndarray form, with element i at offset + i*stride. */
void strided_dlartv_ndarray(int64_t N, double *X, int64_t strideX, int64_t offsetX, double *Y, int64_t strideY,
                            int64_t offsetY, const double *C, int64_t strideC, int64_t offsetC, const double *S,
                            int64_t strideS, int64_t offsetS);

#ifdef __cplusplus
}
#endif

#endif

/* stdlib's names for deuclidean. They are inline, so the caller may choose any integer type for CBLAS_INT. */
#ifndef STDLIB_STATS_STRIDED_DISTANCES_DEUCLIDEAN_H
#define STDLIB_STATS_STRIDED_DISTANCES_DEUCLIDEAN_H

#include "strided/deuclidean.h"

#ifndef CBLAS_INT
#define CBLAS_INT int32_t
#endif

static inline double stdlib_strided_deuclidean(const CBLAS_INT N, const double *X, const CBLAS_INT strideX,
                                               const double *Y, const CBLAS_INT strideY) {
  return strided_deuclidean(N, X, strideX, Y, strideY);
}

static inline double stdlib_strided_deuclidean_ndarray(const CBLAS_INT N, const double *X, const CBLAS_INT strideX,
                                                       const CBLAS_INT offsetX, const double *Y,
                                                       const CBLAS_INT strideY, const CBLAS_INT offsetY) {
  return strided_deuclidean_ndarray(N, X, strideX, offsetX, Y, strideY, offsetY);
}

#endif

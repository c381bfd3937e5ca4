#include "strided/deuclidean.h"

#include "kernel.h"

static double run(int isa, int64_t N, const double *x, int64_t sx, const double *y, int64_t sy) {
  static double (*const kernels[])(int64_t, const double *, int64_t, const double *, int64_t) = BY_ISA(distance);
  if (N <= 0) return from_bits(NAN_BITS);
  /* The order of the terms is free, so x runs forward. */
  if (sx < 0) return kernels[isa](N, x + (N - 1) * sx, -sx, y + (N - 1) * sy, -sy);
  return kernels[isa](N, x, sx, y, sy);
}

double strided_deuclidean_ndarray(int64_t N, const double *x, int64_t strideX, int64_t offsetX, const double *y, int64_t strideY, int64_t offsetY) {
  return N > 0 ? run(widest_isa(), N, x + offsetX, strideX, y + offsetY, strideY) : from_bits(NAN_BITS);
}

double strided_deuclidean(int64_t N, const double *x, int64_t strideX, const double *y, int64_t strideY) {
  return strided_deuclidean_ndarray(N, x, strideX, start_of(N, strideX), y, strideY, start_of(N, strideY));
}

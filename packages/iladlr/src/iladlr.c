#include "strided/iladlr.h"

#include "kernel.h"

static int64_t run(int isa, int64_t M, int64_t N, const double *A, int64_t s1, int64_t s2) {
  static int64_t (*const kernels[])(int64_t, int64_t, const double *, int64_t, int64_t) = BY_ISA(last_row);
  if (M <= 0 || N <= 0) return -1;
  /* The order of the columns is free. With both strides of one sign, the search moves one way through memory. */
  if ((s1 < 0) != (s2 < 0)) return kernels[isa](M, N, A + (N - 1) * s2, s1, -s2);
  return kernels[isa](M, N, A, s1, s2);
}

int64_t strided_iladlr_ndarray(int64_t M, int64_t N, const double *A, int64_t strideA1, int64_t strideA2, int64_t offsetA) {
  return M > 0 && N > 0 ? run(widest_isa(), M, N, A + offsetA, strideA1, strideA2) : -1;
}

int64_t strided_iladlr(strided_order order, int64_t M, int64_t N, const double *A, int64_t LDA) {
  return is_order(order) ? strided_iladlr_ndarray(M, N, A, stride1_of(order, LDA), stride2_of(order, LDA), 0) : -1;
}

#include "strided/dorgqr.h"

#include "run.h"
#include "strided/shared/heap.h"

int strided_dorgqr_ndarray(int64_t M, int64_t N, int64_t K, double *A, int64_t strideA1, int64_t strideA2,
                           int64_t offsetA, const double *TAU, int64_t strideTAU, int64_t offsetTAU) {
  if (K < 0 || N < K || M < N) return STRIDED_BAD_ARGUMENT;
  const view a = matrix_at(A, M, N, strideA1, strideA2, offsetA);
  const view tau = vector_at(TAU, K, strideTAU, offsetTAU);
  const dorgqr_arguments given = {a, tau};
  context c;
  void *memory = acquire(&c, dorgqr_workspace(&given));
  if (!memory) return STRIDED_NO_MEMORY;
  return release(memory, run_dorgqr(c, &given));
}

int strided_dorgqr(strided_order order, int64_t M, int64_t N, int64_t K, double *A, int64_t LDA, const double *TAU) {
  if (!is_order(order)) return STRIDED_BAD_ARGUMENT;
  return strided_dorgqr_ndarray(M, N, K, A, down_of(order, LDA), across_of(order, LDA), 0, TAU, 1, 0);
}

#include "strided/dgeqrf.h"

#include "run.h"
#include "strided/shared/heap.h"

int strided_dgeqrf_ndarray(int64_t M, int64_t N, double *A, int64_t strideA1, int64_t strideA2, int64_t offsetA,
                           double *TAU, int64_t strideTAU, int64_t offsetTAU) {
  if (M < 0 || N < 0) return STRIDED_BAD_ARGUMENT;
  const view a = matrix_at(A, M, N, strideA1, strideA2, offsetA);
  const view tau = vector_at(TAU, min64(M, N), strideTAU, offsetTAU);
  const dgeqrf_arguments given = {a, tau};
  context c;
  void *memory = acquire(&c, dgeqrf_workspace(&given));
  if (!memory) return STRIDED_NO_MEMORY;
  return release(memory, run_dgeqrf(c, &given));
}

int strided_dgeqrf(strided_order order, int64_t M, int64_t N, double *A, int64_t LDA, double *TAU) {
  if (!is_order(order)) return STRIDED_BAD_ARGUMENT;
  return strided_dgeqrf_ndarray(M, N, A, down_of(order, LDA), across_of(order, LDA), 0, TAU, 1, 0);
}

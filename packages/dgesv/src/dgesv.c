#include "strided/dgesv.h"

#include "run.h"
#include "strided/shared/heap.h"

int strided_dgesv_ndarray(int64_t N, int64_t NRHS, double *A, int64_t strideA1, int64_t strideA2, int64_t offsetA,
                          int32_t *IPIV, int64_t strideIPIV, int64_t offsetIPIV, double *B, int64_t strideB1,
                          int64_t strideB2, int64_t offsetB) {
  if (N < 0 || NRHS < 0) return STRIDED_BAD_ARGUMENT;
  const view a = matrix_at(A, N, N, strideA1, strideA2, offsetA);
  context c;
  void *memory = acquire(&c, lu_workspace(a));
  if (!memory) return STRIDED_NO_MEMORY;
  return release(memory, run_dgesv(c, a, pivots_at(IPIV, N, strideIPIV, offsetIPIV),
                                   matrix_at(B, N, NRHS, strideB1, strideB2, offsetB)));
}

int strided_dgesv(strided_order order, int64_t N, int64_t NRHS, double *A, int64_t LDA, int32_t *IPIV, double *B,
                  int64_t LDB) {
  if (!is_order(order)) return STRIDED_BAD_ARGUMENT;
  return strided_dgesv_ndarray(N, NRHS, A, down_of(order, LDA), across_of(order, LDA), 0, IPIV, 1, 0, B,
                               down_of(order, LDB), across_of(order, LDB), 0);
}

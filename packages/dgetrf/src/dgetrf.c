#include "strided/dgetrf.h"

#include "strided/linalg/solve/lu.h"
#include "strided/shared/heap.h"

int strided_dgetrf_ndarray(int64_t M, int64_t N, double *A, int64_t strideA1, int64_t strideA2, int64_t offsetA,
                           int32_t *IPIV, int64_t strideIPIV, int64_t offsetIPIV) {
  if (M < 0 || N < 0) return STRIDED_BAD_ARGUMENT;
  if (M > LU_MOST_ROWS) return STRIDED_BAD_ARGUMENT;
  const view a = matrix_at(A, M, N, strideA1, strideA2, offsetA);
  context c;
  void *memory = acquire(&c, lu_workspace(a));
  if (!memory) return STRIDED_NO_MEMORY;
  return release(memory, lu(c, a, pivots_at(IPIV, min64(M, N), strideIPIV, offsetIPIV)));
}

int strided_dgetrf(strided_order order, int64_t M, int64_t N, double *A, int64_t LDA, int32_t *IPIV) {
  if (!is_order(order)) return STRIDED_BAD_ARGUMENT;
  return strided_dgetrf_ndarray(M, N, A, down_of(order, LDA), across_of(order, LDA), 0, IPIV, 1, 0);
}

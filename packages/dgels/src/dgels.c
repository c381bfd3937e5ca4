#include "strided/dgels.h"

#include "strided/linalg/reflections/least-squares.h"
#include "strided/shared/heap.h"

int strided_dgels_ndarray(strided_trans trans, int64_t M, int64_t N, int64_t NRHS, double *A, int64_t strideA1,
                          int64_t strideA2, int64_t offsetA, double *B, int64_t strideB1, int64_t strideB2,
                          int64_t offsetB) {
  if (!is_trans(trans) || M < 0 || N < 0 || NRHS < 0) return STRIDED_BAD_ARGUMENT;
  const view a = applied(trans, matrix_at(A, M, N, strideA1, strideA2, offsetA));
  context c;
  void *memory = acquire(&c, least_squares_workspace(a));
  if (!memory) return STRIDED_NO_MEMORY;
  return release(memory, least_squares(c, a, matrix_at(B, max64(M, N), NRHS, strideB1, strideB2, offsetB)));
}

int strided_dgels(strided_order order, strided_trans trans, int64_t M, int64_t N, int64_t NRHS, double *A, int64_t LDA,
                  double *B, int64_t LDB) {
  if (!is_order(order)) return STRIDED_BAD_ARGUMENT;
  return strided_dgels_ndarray(trans, M, N, NRHS, A, down_of(order, LDA), across_of(order, LDA), 0, B,
                               down_of(order, LDB), across_of(order, LDB), 0);
}

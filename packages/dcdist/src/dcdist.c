#include "strided/dcdist.h"

#include "run.h"
#include "strided/shared/heap.h"

int strided_dcdist_ndarray(int64_t M, int64_t N, int64_t K, const double *X, int64_t strideX1, int64_t strideX2,
                           int64_t offsetX, const double *Y, int64_t strideY1, int64_t strideY2, int64_t offsetY,
                           double *D, int64_t strideD1, int64_t strideD2, int64_t offsetD) {
  if (M < 0 || N < 0 || K < 0) return STRIDED_BAD_ARGUMENT;
  context c;
  void *memory = acquire(&c, 0);
  if (!memory) return STRIDED_NO_MEMORY;
  run_dcdist(c, points_of(matrix_at(X, M, K, strideX1, strideX2, offsetX)),
             points_of(matrix_at(Y, N, K, strideY1, strideY2, offsetY)),
             matrix_at(D, M, N, strideD1, strideD2, offsetD));
  return release(memory, 0);
}

int strided_dcdist(strided_order order, int64_t M, int64_t N, int64_t K, const double *X, int64_t LDX, const double *Y,
                   int64_t LDY, double *D, int64_t LDD) {
  if (!is_order(order)) return STRIDED_BAD_ARGUMENT;
  return strided_dcdist_ndarray(M, N, K, X, down_of(order, LDX), across_of(order, LDX), 0, Y, down_of(order, LDY),
                                across_of(order, LDY), 0, D, down_of(order, LDD), across_of(order, LDD), 0);
}

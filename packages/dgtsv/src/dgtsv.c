#include "strided/dgtsv.h"

#include "strided/linalg/banded/tridiagonal-solve.h"
#include "strided/shared/interface.h"

int strided_dgtsv_ndarray(int64_t N, int64_t NRHS, double *DL, int64_t strideDL, int64_t offsetDL, double *D,
                          int64_t strideD, int64_t offsetD, double *DU, int64_t strideDU, int64_t offsetDU, double *B,
                          int64_t strideB1, int64_t strideB2, int64_t offsetB) {
  if (N < 0 || NRHS < 0) return STRIDED_BAD_ARGUMENT;
  const view dl = vector_at(DL, N - 1, strideDL, offsetDL);
  const view d = vector_at(D, N, strideD, offsetD);
  const view du = vector_at(DU, N - 1, strideDU, offsetDU);
  const view b = matrix_at(B, N, NRHS, strideB1, strideB2, offsetB);
  return (int)tridiagonal_solve((three_diagonals){dl, d, du}, b);
}

int strided_dgtsv(strided_order order, int64_t N, int64_t NRHS, double *DL, double *D, double *DU, double *B,
                  int64_t LDB) {
  if (!is_order(order)) return STRIDED_BAD_ARGUMENT;
  return strided_dgtsv_ndarray(N, NRHS, DL, 1, 0, D, 1, 0, DU, 1, 0, B, down_of(order, LDB), across_of(order, LDB), 0);
}

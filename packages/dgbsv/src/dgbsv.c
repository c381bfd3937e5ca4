#include "strided/dgbsv.h"

#include "run.h"
#include "strided/shared/heap.h"

int strided_dgbsv_ndarray(int64_t N, int64_t KL, int64_t KU, int64_t NRHS, double *AB, int64_t strideAB1,
                          int64_t strideAB2, int64_t offsetAB, int32_t *IPIV, int64_t strideIPIV, int64_t offsetIPIV,
                          double *B, int64_t strideB1, int64_t strideB2, int64_t offsetB) {
  if (N < 0 || N > LU_MOST_ROWS || KL < 0 || KU < 0 || NRHS < 0) return STRIDED_BAD_ARGUMENT;
  const view ab = matrix_at(AB, 2 * KL + KU + 1, N, strideAB1, strideAB2, offsetAB);
  const pivot_vector ipiv = pivots_at(IPIV, N, strideIPIV, offsetIPIV);
  const view b = matrix_at(B, N, NRHS, strideB1, strideB2, offsetB);
  const dgbsv_arguments given = {band_matrix_of(ab, KL, KU), ipiv, b};
  context c;
  void *memory = acquire(&c, dgbsv_workspace(&given));
  if (!memory) return STRIDED_NO_MEMORY;
  return release(memory, run_dgbsv(c, &given));
}

int strided_dgbsv(strided_order order, int64_t N, int64_t KL, int64_t KU, int64_t NRHS, double *AB, int64_t LDAB,
                  int32_t *IPIV, double *B, int64_t LDB) {
  if (!is_order(order)) return STRIDED_BAD_ARGUMENT;
  return strided_dgbsv_ndarray(N, KL, KU, NRHS, AB, down_of(order, LDAB), across_of(order, LDAB), 0, IPIV, 1, 0, B,
                               down_of(order, LDB), across_of(order, LDB), 0);
}

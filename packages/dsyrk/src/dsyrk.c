#include "strided/dsyrk.h"

#include "run.h"
#include "strided/shared/heap.h"

int strided_dsyrk_ndarray(strided_uplo uplo, strided_trans trans, int64_t N, int64_t K, double alpha, const double *A,
                          int64_t strideA1, int64_t strideA2, int64_t offsetA, double beta, double *C, int64_t strideC1,
                          int64_t strideC2, int64_t offsetC) {
  if (uplo < STRIDED_UPPER || uplo > STRIDED_LOWER || trans < STRIDED_NO_TRANSPOSE ||
      trans > STRIDED_CONJUGATE_TRANSPOSE || N < 0 || K < 0)
    return STRIDED_BAD_ARGUMENT;
  const view a = matrix_at(A, trans == STRIDED_NO_TRANSPOSE ? N : K, trans == STRIDED_NO_TRANSPOSE ? K : N, strideA1,
                           strideA2, offsetA);
  const view result = matrix_at(C, N, N, strideC1, strideC2, offsetC);
  const dsyrk_arguments given = {uplo, trans, alpha, a, beta, result};
  context c;
  void *memory = acquire(&c, dsyrk_workspace(&given));
  if (!memory) return STRIDED_NO_MEMORY;
  return release(memory, run_dsyrk(c, &given));
}

int strided_dsyrk(strided_order order, strided_uplo uplo, strided_trans trans, int64_t N, int64_t K, double alpha,
                  const double *A, int64_t LDA, double beta, double *C, int64_t LDC) {
  if (!is_order(order)) return STRIDED_BAD_ARGUMENT;
  return strided_dsyrk_ndarray(uplo, trans, N, K, alpha, A, down_of(order, LDA), across_of(order, LDA), 0, beta, C,
                               down_of(order, LDC), across_of(order, LDC), 0);
}

#include "strided/dsyevd.h"

#include "run.h"
#include "strided/shared/heap.h"

int strided_dsyevd_ndarray(strided_job jobz, strided_uplo uplo, int64_t N, double *A, int64_t strideA1,
                           int64_t strideA2, int64_t offsetA, double *W, int64_t strideW, int64_t offsetW) {
  if (jobz < STRIDED_COMPUTE_VECTORS || jobz > STRIDED_NO_VECTORS || !is_triangle(uplo) || N < 0)
    return STRIDED_BAD_ARGUMENT;
  const view a = matrix_at(A, N, N, strideA1, strideA2, offsetA);
  const view w = vector_at(W, N, strideW, offsetW);
  const dsyevd_arguments given = {jobz, uplo, a, w};
  context c;
  void *memory = acquire(&c, dsyevd_workspace(&given));
  if (!memory) return STRIDED_NO_MEMORY;
  return release(memory, run_dsyevd(c, &given));
}

int strided_dsyevd(strided_order order, strided_job jobz, strided_uplo uplo, int64_t N, double *A, int64_t LDA,
                   double *W) {
  if (!is_order(order)) return STRIDED_BAD_ARGUMENT;
  return strided_dsyevd_ndarray(jobz, uplo, N, A, down_of(order, LDA), across_of(order, LDA), 0, W, 1, 0);
}

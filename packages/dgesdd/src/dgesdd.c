#include "strided/dgesdd.h"

#include "run.h"
#include "strided/shared/heap.h"

int strided_dgesdd_ndarray(strided_job jobz, int64_t M, int64_t N, double *A, int64_t strideA1, int64_t strideA2,
                           int64_t offsetA, double *S, int64_t strideS, int64_t offsetS, double *U, int64_t strideU1,
                           int64_t strideU2, int64_t offsetU, double *VT, int64_t strideVT1, int64_t strideVT2,
                           int64_t offsetVT) {
  if (jobz < STRIDED_NO_VECTORS || jobz > STRIDED_FULL || M < 0 || N < 0) return STRIDED_BAD_ARGUMENT;
  const view a = matrix_at(A, M, N, strideA1, strideA2, offsetA);
  const view s = vector_at(S, min64(M, N), strideS, offsetS);
  const view u = matrix_at(U, jobz != STRIDED_NO_VECTORS ? M : 0, jobz == STRIDED_FULL ? M : min64(M, N), strideU1,
                           strideU2, offsetU);
  const view vt = matrix_at(VT, jobz != STRIDED_NO_VECTORS ? (jobz == STRIDED_FULL ? N : min64(M, N)) : 0, N, strideVT1,
                            strideVT2, offsetVT);
  const dgesdd_arguments given = {jobz, a, s, u, vt};
  context c;
  void *memory = acquire(&c, dgesdd_workspace(&given));
  if (!memory) return STRIDED_NO_MEMORY;
  return release(memory, run_dgesdd(c, &given));
}

int strided_dgesdd(strided_order order, strided_job jobz, int64_t M, int64_t N, double *A, int64_t LDA, double *S,
                   double *U, int64_t LDU, double *VT, int64_t LDVT) {
  if (!is_order(order)) return STRIDED_BAD_ARGUMENT;
  return strided_dgesdd_ndarray(jobz, M, N, A, down_of(order, LDA), across_of(order, LDA), 0, S, 1, 0, U,
                                down_of(order, LDU), across_of(order, LDU), 0, VT, down_of(order, LDVT),
                                across_of(order, LDVT), 0);
}

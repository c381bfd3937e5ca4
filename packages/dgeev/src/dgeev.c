#include "strided/dgeev.h"

#include "run.h"
#include "strided/shared/heap.h"

int strided_dgeev_ndarray(strided_job jobvl, strided_job jobvr, int64_t N, double *A, int64_t strideA1,
                          int64_t strideA2, int64_t offsetA, double *WR, int64_t strideWR, int64_t offsetWR, double *WI,
                          int64_t strideWI, int64_t offsetWI, double *VL, int64_t strideVL1, int64_t strideVL2,
                          int64_t offsetVL, double *VR, int64_t strideVR1, int64_t strideVR2, int64_t offsetVR) {
  if (jobvl < STRIDED_COMPUTE_VECTORS || jobvl > STRIDED_NO_VECTORS || jobvr < STRIDED_COMPUTE_VECTORS ||
      jobvr > STRIDED_NO_VECTORS || N < 0)
    return STRIDED_BAD_ARGUMENT;
  const view a = matrix_at(A, N, N, strideA1, strideA2, offsetA);
  const view wr = vector_at(WR, N, strideWR, offsetWR);
  const view wi = vector_at(WI, N, strideWI, offsetWI);
  const view vl = matrix_at(VL, jobvl != STRIDED_NO_VECTORS ? N : 0, N, strideVL1, strideVL2, offsetVL);
  const view vr = matrix_at(VR, jobvr != STRIDED_NO_VECTORS ? N : 0, N, strideVR1, strideVR2, offsetVR);
  const dgeev_arguments given = {a, wr, wi, vl, vr};
  context c;
  void *memory = acquire(&c, dgeev_workspace(&given));
  if (!memory) return STRIDED_NO_MEMORY;
  return release(memory, run_dgeev(c, &given));
}

int strided_dgeev(strided_order order, strided_job jobvl, strided_job jobvr, int64_t N, double *A, int64_t LDA,
                  double *WR, double *WI, double *VL, int64_t LDVL, double *VR, int64_t LDVR) {
  if (!is_order(order)) return STRIDED_BAD_ARGUMENT;
  return strided_dgeev_ndarray(jobvl, jobvr, N, A, down_of(order, LDA), across_of(order, LDA), 0, WR, 1, 0, WI, 1, 0,
                               VL, down_of(order, LDVL), across_of(order, LDVL), 0, VR, down_of(order, LDVR),
                               across_of(order, LDVR), 0);
}

#include "strided/dlange.h"

#include "run.h"
#include "strided/shared/interface.h"

double strided_dlange_ndarray(strided_norm norm, int64_t M, int64_t N, const double *A, int64_t strideA1,
                              int64_t strideA2, int64_t offsetA, double *work, int64_t strideWork, int64_t offsetWork) {
  UNUSED(work);
  UNUSED(strideWork);
  UNUSED(offsetWork);
  return is_norm(norm) ? run_dlange(plain_context(), norm, matrix_at(A, M, N, strideA1, strideA2, offsetA))
                       : from_bits(NAN_BITS);
}

double strided_dlange(strided_order order, strided_norm norm, int64_t M, int64_t N, const double *A, int64_t LDA,
                      double *work) {
  if (!is_order(order)) return from_bits(NAN_BITS);
  return strided_dlange_ndarray(norm, M, N, A, down_of(order, LDA), across_of(order, LDA), 0, work, 1, 0);
}

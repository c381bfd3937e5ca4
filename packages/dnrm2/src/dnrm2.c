#include "strided/dnrm2.h"

#include "run.h"
#include "strided/shared/interface.h"

double strided_dnrm2_ndarray(int64_t N, const double *x, int64_t strideX, int64_t offsetX) {
  return run_dnrm2(plain_context(), vector_at(x, N, strideX, offsetX));
}

double strided_dnrm2(int64_t N, const double *x, int64_t strideX) {
  return strided_dnrm2_ndarray(N, x, strideX, start_of(N, strideX));
}

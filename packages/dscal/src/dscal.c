#include "strided/dscal.h"

#include "run.h"
#include "strided/shared/interface.h"

void strided_dscal_ndarray(int64_t N, double alpha, double *x, int64_t strideX, int64_t offsetX) {
  run_dscal(plain_context(), alpha, vector_at(x, N, strideX, offsetX));
}

void strided_dscal(int64_t N, double alpha, double *x, int64_t strideX) {
  strided_dscal_ndarray(N, alpha, x, strideX, start_of(N, strideX));
}

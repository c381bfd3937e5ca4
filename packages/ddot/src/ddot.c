#include "strided/ddot.h"

#include "run.h"
#include "strided/shared/interface.h"

double strided_ddot_ndarray(int64_t N, const double *x, int64_t strideX, int64_t offsetX, const double *y,
                            int64_t strideY, int64_t offsetY) {
  return run_ddot(plain_context(), vector_at(x, N, strideX, offsetX), vector_at(y, N, strideY, offsetY));
}

double strided_ddot(int64_t N, const double *x, int64_t strideX, const double *y, int64_t strideY) {
  return strided_ddot_ndarray(N, x, strideX, start_of(N, strideX), y, strideY, start_of(N, strideY));
}

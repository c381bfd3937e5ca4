#include "strided/daxpy.h"

#include "run.h"
#include "strided/shared/interface.h"

void strided_daxpy_ndarray(int64_t N, double alpha, const double *x, int64_t strideX, int64_t offsetX, double *y,
                           int64_t strideY, int64_t offsetY) {
  run_daxpy(plain_context(), alpha, vector_at(x, N, strideX, offsetX), vector_at(y, N, strideY, offsetY));
}

void strided_daxpy(int64_t N, double alpha, const double *x, int64_t strideX, double *y, int64_t strideY) {
  strided_daxpy_ndarray(N, alpha, x, strideX, start_of(N, strideX), y, strideY, start_of(N, strideY));
}

#include "strided/dcopy.h"

#include "run.h"
#include "strided/shared/interface.h"

void strided_dcopy_ndarray(int64_t N, const double *x, int64_t strideX, int64_t offsetX, double *y, int64_t strideY,
                           int64_t offsetY) {
  run_dcopy(plain_context(), vector_at(x, N, strideX, offsetX), vector_at(y, N, strideY, offsetY));
}

void strided_dcopy(int64_t N, const double *x, int64_t strideX, double *y, int64_t strideY) {
  strided_dcopy_ndarray(N, x, strideX, start_of(N, strideX), y, strideY, start_of(N, strideY));
}

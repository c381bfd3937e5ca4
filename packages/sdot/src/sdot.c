#include "strided/sdot.h"

#include "strided/linalg/norms/dot.h"
#include "strided/shared/interface.h"

float strided_sdot_ndarray(int64_t N, const float *x, int64_t strideX, int64_t offsetX, const float *y, int64_t strideY,
                           int64_t offsetY) {
  if (N <= 0) return 0;
  return dot_of_floats(plain_context(), N, (line){x + offsetX, strideX, 1}, (line){y + offsetY, strideY, 1});
}

float strided_sdot(int64_t N, const float *x, int64_t strideX, const float *y, int64_t strideY) {
  return strided_sdot_ndarray(N, x, strideX, start_of(N, strideX), y, strideY, start_of(N, strideY));
}

#include "strided/zlacgv.h"

#include "run.h"
#include "strided/shared/interface.h"

void strided_zlacgv_ndarray(int64_t N, void *zx, int64_t strideZX, int64_t offsetZX) {
  run_zlacgv(plain_context(), vector_at((double *)zx, N, 2 * strideZX, 2 * offsetZX + 1));
}

void strided_zlacgv(int64_t N, void *zx, int64_t strideZX) {
  strided_zlacgv_ndarray(N, zx, strideZX, start_of(N, strideZX));
}

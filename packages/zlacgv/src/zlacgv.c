#include "strided/zlacgv.h"

#include "kernel.h"

static void run(int isa, int64_t N, double *z, int64_t stride) {
  static void (*const kernels[])(int64_t, double *, int64_t) = BY_ISA(conjugate);
  if (N > 0) kernels[isa](N, z + 2 * low_end(N, stride), abs64(stride));
}

void strided_zlacgv_ndarray(int64_t N, void *zx, int64_t strideZX, int64_t offsetZX) {
  if (N > 0) run(widest_isa(), N, (double *)zx + 2 * offsetZX, strideZX);
}

void strided_zlacgv(int64_t N, void *zx, int64_t strideZX) { strided_zlacgv_ndarray(N, zx, strideZX, start_of(N, strideZX)); }

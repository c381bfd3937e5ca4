#include "strided/dlartv.h"

#include "kernel.h"

/* Whether two vectors of N elements are sure to share none. */
static int apart(int64_t N, const double *a, int64_t sa, const double *b, int64_t sb) {
  const uintptr_t low_a = (uintptr_t)(a + low_end(N, sa)), end_a = low_a + sizeof(double) * (uintptr_t)((N - 1) * abs64(sa) + 1);
  const uintptr_t low_b = (uintptr_t)(b + low_end(N, sb)), end_b = low_b + sizeof(double) * (uintptr_t)((N - 1) * abs64(sb) + 1);
  if (end_a <= low_b || end_b <= low_a) return 1;
  /* Two rows of a column-major band matrix interleave without meeting. */
  const uintptr_t distance = low_a < low_b ? low_b - low_a : low_a - low_b;
  return sa != 0 && abs64(sa) == abs64(sb) && distance / sizeof(double) % (uintptr_t)abs64(sa) != 0;
}

static void run(int isa, int64_t N, double *X, int64_t sx, double *Y, int64_t sy, const double *C, int64_t sc, const double *S, int64_t ss) {
  static void (*const kernels[])(int64_t, double *, int64_t, double *, int64_t, const double *, int64_t, const double *, int64_t) = BY_ISA(rotate);
  if (N <= 0) return;
  const int independent = sx != 0 && sy != 0 && apart(N, X, sx, Y, sy) &&
                          apart(N, X, sx, C, sc) && apart(N, X, sx, S, ss) && apart(N, Y, sy, C, sc) && apart(N, Y, sy, S, ss);
  const int64_t last = N - 1;
  if (!independent) rotate_scalar(N, X, sx, Y, sy, C, sc, S, ss);
  else if (sx < 0) kernels[isa](N, X + last * sx, -sx, Y + last * sy, -sy, C + last * sc, -sc, S + last * ss, -ss);
  else kernels[isa](N, X, sx, Y, sy, C, sc, S, ss);
}

void strided_dlartv_ndarray(int64_t N, double *X, int64_t strideX, int64_t offsetX, double *Y, int64_t strideY, int64_t offsetY,
                            const double *C, int64_t strideC, int64_t offsetC, const double *S, int64_t strideS, int64_t offsetS) {
  if (N > 0) run(widest_isa(), N, X + offsetX, strideX, Y + offsetY, strideY, C + offsetC, strideC, S + offsetS, strideS);
}

void strided_dlartv(int64_t N, double *X, int64_t strideX, double *Y, int64_t strideY, const double *C, const double *S, int64_t strideCS) {
  const int64_t offsetCS = start_of(N, strideCS);
  strided_dlartv_ndarray(N, X, strideX, start_of(N, strideX), Y, strideY, start_of(N, strideY), C, strideCS, offsetCS, S, strideCS, offsetCS);
}

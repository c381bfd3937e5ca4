#include "strided/shared/vector.h"

/* Vectors in one turn of a contiguous loop. Two gain a fifth or more with SSE2, whose loop is bound by its instructions. */
#define RUN (W == 2 ? 2 : 1)

/* No fused multiply-add: every back end gives the same bits. */
INLINE void FN(rotate_step)(double *X, int64_t sx, double *Y, int64_t sy, const double *C, int64_t sc, const double *S, int64_t ss, int64_t i, lanes part) {
  const vec x = v_load(X + i * sx, sx, part), y = v_load(Y + i * sy, sy, part);
  const vec c = v_load(C + i * sc, sc, part), s = v_load(S + i * ss, ss, part);
  v_store(X + i * sx, sx, part, c * x + s * y);
  v_store(Y + i * sy, sy, part, c * y - s * x);
}

INLINE void FN(rotate_loop)(int run, int64_t n, double *X, int64_t sx, double *Y, int64_t sy, const double *C, int64_t sc, const double *S, int64_t ss) {
  EACH_VECTOR(n, v_lead(X, sx), run, i, part, FN(rotate_step)(X, sx, Y, sy, C, sc, S, ss, i, part));
}

/* X and Y are often rows of a band matrix, with C and S contiguous. */
INLINE void FN(rotate_strided)(int run, int64_t n, double *X, int64_t sx, double *Y, int64_t sy, const double *C, int64_t sc, const double *S, int64_t ss) {
  if (sc == 1 && ss == 1) FN(rotate_loop)(run, n, X, sx, Y, sy, C, 1, S, 1);
  else FN(rotate_loop)(run, n, X, sx, Y, sy, C, sc, S, ss);
}

/* At width 1 this is the plain loop. At any other, no rotation may read or write what another writes. */
KERNEL void FN(rotate)(int64_t n, double *X, int64_t sx, double *Y, int64_t sy, const double *C, int64_t sc, const double *S, int64_t ss) {
  const int contiguous = sx == 1 && abs64(sy) == 1 && abs64(sc) == 1 && ss == sc;
  if (contiguous && sy > 0 && sc > 0) FN(rotate_loop)(RUN, n, X, 1, Y, 1, C, 1, S, 1);
  else if (contiguous && sy > 0) FN(rotate_loop)(RUN, n, X, 1, Y, 1, C, -1, S, -1);
  else if (contiguous && sc > 0) FN(rotate_loop)(RUN, n, X, 1, Y, -1, C, 1, S, 1);
  else if (contiguous) FN(rotate_loop)(RUN, n, X, 1, Y, -1, C, -1, S, -1);
#if W > 2
  /* Filling and emptying a wide vector lane by lane costs more than its arithmetic saves. */
  else rotate_sse2(n, X, sx, Y, sy, C, sc, S, ss);
#else
  /* With gaps, the four vectors span some 8n elements. */
  else if (W == 2 && 8 * n > CACHED) FN(rotate_strided)(PREFETCHING, n, X, sx, Y, sy, C, sc, S, ss);
  else FN(rotate_strided)(1, n, X, sx, Y, sy, C, sc, S, ss);
#endif
}

#ifdef MORE_ISAS
#include "kernel.h"
#endif

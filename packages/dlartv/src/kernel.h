#include "strided/shared/vector.h"

/* No fused multiply-add: every back end gives the same bits. */
INLINE void FN(rotate_step)(double *X, int64_t sx, double *Y, int64_t sy, const double *C, int64_t sc, const double *S, int64_t ss, int64_t i, lanes part) {
  const vec x = v_load(X + i * sx, sx, part), y = v_load(Y + i * sy, sy, part);
  const vec c = v_load(C + i * sc, sc, part), s = v_load(S + i * ss, ss, part);
  v_store(X + i * sx, sx, part, c * x + s * y);
  v_store(Y + i * sy, sy, part, c * y - s * x);
}

/* At width 1 this is the plain loop. At any other, no rotation may read or write what another writes. */
KERNEL void FN(rotate)(int64_t n, double *X, int64_t sx, double *Y, int64_t sy, const double *C, int64_t sc, const double *S, int64_t ss) {
  if (sx == 1 && sy == 1 && sc == 1 && ss == 1) {
    EACH_VECTOR(n, v_lead(X, 1), i, part, FN(rotate_step)(X, 1, Y, 1, C, 1, S, 1, i, part));
  } else {
    EACH_VECTOR(n, v_lead(X, sx), i, part, FN(rotate_step)(X, sx, Y, sy, C, sc, S, ss, i, part));
  }
}

#ifdef MORE_ISAS
#include "kernel.h"
#endif

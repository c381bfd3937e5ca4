#include "strided/shared/vector.h"
#include "triangle.h"

/* Vectors taken from one line of A before the next. Two are about 5% faster than one in memory, and four gain no more. */
#define RUN 2

INLINE void FN(dot_step)(int run, vec *sums, const double *A, int64_t step, int64_t gap, const double *x, int64_t sx, lanes part) {
  vec xs[RUN];
  UNROLL for (int r = 0; r < run; r++) xs[r] = v_load(x + r * W * sx, sx, part);
  UNROLL for (int k = 0; k < FUSED; k++) {
    UNROLL for (int r = 0; r < run; r++) sums[k] = v_muladd(v_load(A + k * gap + r * W * step, step, part), xs[r], sums[k]);
  }
}

INLINE void FN(dot_loop)(int64_t n, const double *A, int64_t step, int64_t gap, const double *x, int64_t sx, double *t) {
  vec sums[FUSED];
  UNROLL for (int k = 0; k < FUSED; k++) sums[k] = v_splat(0.0);
  EACH_RUN(n, v_lead(A, step), IS(step, 1) ? RUN : 1, i, run, part, FN(dot_step)(run, sums, A + i * step, step, gap, x + i * sx, sx, part));
  /* Idle lanes turn -0 into 0. Which lanes are idle depends on the address, so adding 0 does it always. */
  UNROLL for (int k = 0; k < FUSED; k++) t[k] = v_sum(sums[k]) + 0.0;
}

/* t := A*x, for FUSED rows. */
KERNEL void FN(dots)(int64_t n, const double *A, int64_t step, int64_t gap, double *x, int64_t sx, double *t) {
  if (step == 1 && sx == 1) FN(dot_loop)(n, A, 1, gap, x, 1, t);
  else if (step == 1 && sx == -1) FN(dot_loop)(n, A, 1, gap, x, -1, t);
  else if (step == 1) FN(dot_loop)(n, A, 1, gap, x, sx, t);
  else FN(dot_loop)(n, A, step, gap, x, sx, t);
}

INLINE void FN(axpy_step)(int run, const vec *factors, const double *A, int64_t step, int64_t gap, double *x, int64_t sx, lanes part) {
  vec sums[RUN];
  UNROLL for (int k = 0; k < FUSED; k++) {
    UNROLL for (int r = 0; r < run; r++) {
      const vec a = v_load(A + k * gap + r * W * step, step, part);
      sums[r] = k ? v_muladd(a, factors[k], sums[r]) : a * factors[0];
    }
  }
  UNROLL for (int r = 0; r < run; r++) v_store(x + r * W * sx, sx, part, v_load(x + r * W * sx, sx, part) + sums[r]);
}

INLINE void FN(axpy_loop)(int64_t n, const double *A, int64_t step, int64_t gap, double *x, int64_t sx, const double *t) {
  vec factors[FUSED];
  UNROLL for (int k = 0; k < FUSED; k++) factors[k] = v_splat(t[k]);
  EACH_RUN(n, v_lead(A, step), IS(step, 1) ? RUN : 1, i, run, part, FN(axpy_step)(run, factors, A + i * step, step, gap, x + i * sx, sx, part));
}

/* x := x + A*t, for FUSED columns. */
KERNEL void FN(axpys)(int64_t n, const double *A, int64_t step, int64_t gap, double *x, int64_t sx, double *t) {
  if (step == 1 && sx == 1) FN(axpy_loop)(n, A, 1, gap, x, 1, t);
  else if (step == 1 && sx == -1) FN(axpy_loop)(n, A, 1, gap, x, -1, t);
  else if (step == 1) FN(axpy_loop)(n, A, 1, gap, x, sx, t);
  else FN(axpy_loop)(n, A, step, gap, x, sx, t);
}

#ifdef MORE_ISAS
#include "kernel.h"
#endif

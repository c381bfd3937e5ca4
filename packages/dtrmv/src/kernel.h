#include "strided/shared/vector.h"
#include "triangle.h"

/* Aligning costs a partial vector, which pays only if it aligns all the lines. */
INLINE int FN(lead_of)(const double *A, int64_t step, int64_t gap) { return gap % W == 0 ? v_lead(A, step) : 0; }

/* Vectors in one turn of a contiguous loop. Two gain a fifth with AVX2, and lose with the other widths. */
#define RUN(sx) (IS(sx, 1) && W == 4 ? 2 : 1)

INLINE void FN(dot_step)(vec *sums, const double *A, int64_t step, int64_t gap, const double *x, int64_t sx, int64_t i, lanes part) {
  const vec xs = v_load(x + i * sx, sx, part);
  UNROLL for (int k = 0; k < FUSED; k++) sums[k] = v_muladd(v_load(A + i * step + k * gap, step, part), xs, sums[k]);
}

/* t := A*x, for FUSED rows. */
INLINE void FN(dot_loop)(int64_t n, const double *A, int64_t step, int64_t gap, const double *x, int64_t sx, double *t) {
  vec sums[FUSED];
  UNROLL for (int k = 0; k < FUSED; k++) sums[k] = v_splat(0.0);
  EACH_VECTOR(n, FN(lead_of)(A, step, gap), RUN(sx), i, part, FN(dot_step)(sums, A, step, gap, x, sx, i, part));
  /* Idle lanes turn -0 into 0. Which lanes are idle depends on the address, so adding 0 does it always. */
  UNROLL for (int k = 0; k < FUSED; k++) t[k] = v_sum(sums[k]) + 0.0;
}

INLINE void FN(axpy_step)(const vec *factors, const double *A, int64_t step, int64_t gap, double *x, int64_t sx, lanes part) {
  vec sum = v_load(A, step, part) * factors[0];
  UNROLL for (int k = 1; k < FUSED; k++) sum = v_muladd(v_load(A + k * gap, step, part), factors[k], sum);
  v_store(x, sx, part, v_load(x, sx, part) + sum);
}

/* x := x + A*t, for FUSED columns. */
INLINE void FN(axpy_loop)(int64_t n, const double *A, int64_t step, int64_t gap, double *x, int64_t sx, const double *t) {
  vec factors[FUSED];
  UNROLL for (int k = 0; k < FUSED; k++) factors[k] = v_splat(t[k]);
  EACH_VECTOR(n, FN(lead_of)(A, step, gap), RUN(sx), i, part, FN(axpy_step)(factors, A + i * step, step, gap, x + i * sx, sx, part));
}

/* The contiguous case has functions of its own: the set-up for the other strides would cost it 5% in cache. */

KERNEL void FN(contiguous_dots)(int64_t n, const double *A, int64_t step, int64_t gap, double *x, int64_t sx, double *t) {
  (void)step, (void)sx;
  FN(dot_loop)(n, A, 1, gap, x, 1, t);
}

KERNEL void FN(contiguous_axpys)(int64_t n, const double *A, int64_t step, int64_t gap, double *x, int64_t sx, double *t) {
  (void)step, (void)sx;
  FN(axpy_loop)(n, A, 1, gap, x, 1, t);
}

KERNEL void FN(dots)(int64_t n, const double *A, int64_t step, int64_t gap, double *x, int64_t sx, double *t) {
  if (step == 1 && sx == -1) FN(dot_loop)(n, A, 1, gap, x, -1, t);
  else if (step == 1) FN(dot_loop)(n, A, 1, gap, x, sx, t);
  else FN(dot_loop)(n, A, step, gap, x, sx, t);
}

KERNEL void FN(axpys)(int64_t n, const double *A, int64_t step, int64_t gap, double *x, int64_t sx, double *t) {
  if (step == 1 && sx == -1) FN(axpy_loop)(n, A, 1, gap, x, -1, t);
  else if (step == 1) FN(axpy_loop)(n, A, 1, gap, x, sx, t);
  else FN(axpy_loop)(n, A, step, gap, x, sx, t);
}

#ifdef MORE_ISAS
#include "kernel.h"
#endif

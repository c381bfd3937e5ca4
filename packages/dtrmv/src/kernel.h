#include "strided/shared/vector.h"
#include "triangle.h"

/* Aligning costs a partial vector, which pays only if it aligns all the lines. */
INLINE int FN(lead_of)(const double *A, int64_t step, int64_t gap) { return gap % W == 0 ? v_lead(A, step) : 0; }

/* Whether a loop prefetches: its lines are longer than the side of a square of CACHED elements. */
#define PREFETCHES(n, step) (WEAVES(step) && (n) > 512)

/* Vectors in one turn of a contiguous loop. Two gain a fifth with AVX2, and lose with the other widths. */
#define RUN(sx) (IS(sx, 1) && W == 4 ? 2 : 1)

INLINE void FN(dot_step)(vec *sums, const double *A, int64_t step, int64_t gap, const double *x, int64_t sx, int64_t i, lanes part) {
  const vec xs = v_load(x + i * sx, sx, part);
  UNROLL for (int k = 0; k < FUSED; k++) sums[k] = v_muladd(v_load(A + i * step + k * gap, step, part), xs, sums[k]);
}

INLINE void FN(dot_steps)(int run, vec *sums, int lead, int64_t n, const double *A, int64_t step, int64_t gap, const double *x, int64_t sx) {
  EACH_VECTOR(n, lead, run, i, part, FN(dot_step)(sums, A, step, gap, x, sx, i, part))
}

/* sums := sums + A*x, for FUSED rows. Then t gets each row's total. */
INLINE void FN(dot_loop)(vec *sums, int lead, int64_t n, const double *A, int64_t step, int64_t gap, const double *x, int64_t sx, double *t) {
  if (PREFETCHES(n, step)) FN(dot_steps)(PREFETCHING, sums, lead, n, A, step, gap, x, sx);
  /* Aligned rows do not weave: the address would decide which vectors change places, and with that the last bits. */
  else if (WEAVES(step) && IS(sx, 1) && gap % W != 0) FN(dot_steps)(WEAVING, sums, 0, n, A, step, gap, x, sx);
  else FN(dot_steps)(RUN(sx), sums, lead, n, A, step, gap, x, sx);
  /* Idle lanes turn -0 into 0. Which lanes are idle depends on the address, so adding 0 does it always. */
  UNROLL for (int k = 0; k < FUSED; k++) t[k] = v_sum(sums[k]) + 0.0;
}

/* t := A*x, for FUSED rows. */
INLINE void FN(dots_at)(int64_t n, const double *A, int64_t step, int64_t gap, const double *x, int64_t sx, double *t) {
  vec sums[FUSED];
  UNROLL for (int k = 0; k < FUSED; k++) sums[k] = v_splat(0.0);
  FN(dot_loop)(sums, FN(lead_of)(A, step, gap), n, A, step, gap, x, sx, t);
}

/*
 * x1 := A11*x1 + A12*x2, where the rows and x all have the stride `way`, 1 or -1, and x2 has n elements.
 * Each row's part of the triangle starts off its sum, which is 7% faster in cache than a scalar triangle.
 */
INLINE void FN(contiguous_block)(int unit, int64_t n, const double *A, int64_t gap, double *x, int way) {
  const int64_t rest = way > 0 ? FUSED : 1 - FUSED - n;
  const int lead = FN(lead_of)(A + rest, 1, gap);
  vec sums[FUSED];
  UNROLL for (int k = 0; k < FUSED; k++) {
    const int first = way > 0 ? k + 1 : 1 - FUSED, count = FUSED - 1 - k;
    vec sum = v_splat(0.0);
    UNROLL for (int j = 0; j < count; j += W) {
      const lanes part = j + W <= count ? WHOLE : PART(0, count - j);
      const vec product = v_load(A + k * gap + first + j, 1, part) * v_load(x + first + j, 1, part);
      sum = j ? sum + product : product;
    }
    /* It turns with the rest of the row, so that the address changes no bit. */
    sums[k] = v_rotate(sum, lead);
  }
  double t[FUSED];
  FN(dot_loop)(sums, lead, n, A + rest, 1, gap, x + rest, 1, t);
  UNROLL for (int k = 0; k < FUSED; k++) x[k * way] = t[k] + (unit ? x[k * way] : A[k * gap + k * way] * x[k * way]);
}

INLINE void FN(axpy_step)(const vec *factors, const double *A, int64_t step, int64_t gap, double *x, int64_t sx, lanes part) {
  vec sum = v_load(A, step, part) * factors[0];
  UNROLL for (int k = 1; k < FUSED; k++) sum = v_muladd(v_load(A + k * gap, step, part), factors[k], sum);
  v_store(x, sx, part, v_load(x, sx, part) + sum);
}

INLINE void FN(axpy_steps)(int run, const vec *factors, int64_t n, const double *A, int64_t step, int64_t gap, double *x, int64_t sx) {
  EACH_VECTOR(n, FN(lead_of)(A, step, gap), run, i, part, FN(axpy_step)(factors, A + i * step, step, gap, x + i * sx, sx, part))
}

/* x := x + A*t, for FUSED columns. */
INLINE void FN(axpy_loop)(int64_t n, const double *A, int64_t step, int64_t gap, double *x, int64_t sx, const double *t) {
  vec factors[FUSED];
  UNROLL for (int k = 0; k < FUSED; k++) factors[k] = v_splat(t[k]);
  if (PREFETCHES(n, step)) FN(axpy_steps)(PREFETCHING, factors, n, A, step, gap, x, sx);
  else FN(axpy_steps)(WEAVES(step) ? WEAVING : RUN(sx), factors, n, A, step, gap, x, sx);
}

/* The contiguous cases have functions of their own: the set-up for the other strides would cost them 5% in cache. */

/* The dot form, for rows and an x that all have the stride `way`. */
KERNEL void FN(by_contiguous_rows)(int unit, int64_t N, const double *A, int64_t gap, double *x, int64_t way) {
  int64_t i = 0;
  if (way > 0) for (; i + FUSED <= N; i += FUSED) FN(contiguous_block)(unit, N - i - FUSED, A + i * gap + i, gap, x + i, 1);
  else for (; i + FUSED <= N; i += FUSED) FN(contiguous_block)(unit, N - i - FUSED, A + i * gap - i, gap, x - i, -1);
  if (i < N) corner(unit, N - i, A + i * gap + i * way, gap, way, x + i * way, way);
}

KERNEL void FN(contiguous_axpys)(int64_t n, const double *A, int64_t step, int64_t gap, double *x, int64_t sx, double *t) {
  (void)step, (void)sx;
  FN(axpy_loop)(n, A, 1, gap, x, 1, t);
}

INLINE void FN(rectangle_loop)(int dot, int64_t n, const double *A, int64_t step, int64_t gap, double *x, int64_t sx, double *t) {
  if (dot) FN(dots_at)(n, A, step, gap, x, sx, t);
  else FN(axpy_loop)(n, A, step, gap, x, sx, t);
}

/* Either form, at the other strides. Where A has gaps, wide vectors are filled lane by lane and gain nothing, so SSE2 does the work. */
INLINE void FN(strided_rectangle)(int dot, int64_t n, const double *A, int64_t step, int64_t gap, double *x, int64_t sx, double *t) {
  if (step == 1 && sx == -1) FN(rectangle_loop)(dot, n, A, 1, gap, x, -1, t);
  else if (step == 1) FN(rectangle_loop)(dot, n, A, 1, gap, x, sx, t);
#if W > 2
  else (dot ? dots_sse2 : axpys_sse2)(n, A, step, gap, x, sx, t);
#else
  else FN(rectangle_loop)(dot, n, A, step, gap, x, sx, t);
#endif
}

KERNEL void FN(dots)(int64_t n, const double *A, int64_t step, int64_t gap, double *x, int64_t sx, double *t) {
  FN(strided_rectangle)(1, n, A, step, gap, x, sx, t);
}

KERNEL void FN(axpys)(int64_t n, const double *A, int64_t step, int64_t gap, double *x, int64_t sx, double *t) {
  FN(strided_rectangle)(0, n, A, step, gap, x, sx, t);
}

#ifdef MORE_ISAS
#include "kernel.h"
#endif

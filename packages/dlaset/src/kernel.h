#include "strided/shared/vector.h"

/* A shorter line has too many part-filled cache lines to gain from streaming. */
#define STREAMED_LINE 256

/* Vectors in one turn of the loop. With fewer, the loop's own count bounds SSE2 and AVX2. */
#define RUN 4

/* Stores an aligned vector. A streaming store goes past the cache, which spares reading the line that it replaces. */
INLINE void FN(store_aligned)(int streaming, double *p, vec v) {
#if W == 8
  if (streaming) _mm512_stream_pd(p, v);
#elif W == 4
  if (streaming) _mm256_stream_pd(p, v);
#elif W == 2 && defined(STRIDED_X86)
  if (streaming) _mm_stream_pd(p, v);
#else
  streaming = 0;
#endif
  if (!streaming) v_store(p, 1, WHOLE, v);
}

INLINE void FN(fill_run)(int streaming, double *p, int64_t i, int half, vec values) {
  UNROLL for (int r = 0; r < RUN; r++) FN(store_aligned)(streaming, p + WOVEN(i, r * W, half), values);
}

/* Sets n adjacent elements. */
INLINE void FN(fill_line)(int streaming, int64_t n, vec values, double *p) {
  if (n < (RUN + 2) * W) {
    EACH_VECTOR(n, 0, 1, i, part, v_store(p + i, 1, part, values));
    return;
  }
  /*
   * The ends and the last run overlap the aligned runs, so lines of any alignment take the same branches, a tenth faster.
   * An ordinary store would pull a streamed cache line back in, so there the ends stop short.
   */
  const int lead = v_lead(p, 1), half = WEAVES(1) && !streaming ? RUN * W / 2 : 0;
  const int64_t first = W - lead, last = n - 1 - v_lead(p + n - 1, 1), runs = (last - first - 1) & -(RUN * W);
  v_store(p, 1, streaming ? PART(lead, first) : WHOLE, values);
  NO_UNROLL for (int64_t i = 0; i < runs; i = NEXT_RUN(i, RUN * W, half)) FN(fill_run)(streaming, p + first, i, half, values);
  FN(fill_run)(streaming, p + last - RUN * W, 0, 0, values);
  if (streaming) v_store(p + last, 1, PART(0, n - last), values);
  else v_store(p + n - W, 1, WHOLE, values);
}

/* Sets `count` lines, `gap` apart. Each is `growth` elements longer than the one before it, and none is empty. */
KERNEL void FN(fill)(int streaming, const lines *v, int64_t growth, double value, double *A) {
  /* Each line is walked forward from its low end, which moves with the growth where the step is negative. */
  const int64_t step = abs64(v->step), gap = v->gap + growth * min64(v->step, 0);
  int64_t n = v->length, at = v->start + low_end(n, v->step), left = v->count;
  for (; step != 1 && left > 0; left--, n += growth, at += gap) {
    UNROLL_BY_8 for (int64_t i = 0; i < n; i++) A[at + i * step] = value;
  }
  for (; left > 0; left--, n += growth, at += gap) {
    if (streaming && n >= STREAMED_LINE) FN(fill_line)(1, n, v_splat(value), A + at);
    else FN(fill_line)(0, n, v_splat(value), A + at);
  }
#ifdef STRIDED_X86
  if (streaming) _mm_sfence();
#endif
}

#ifdef MORE_ISAS
#include "kernel.h"
#endif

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

INLINE void FN(fill_run)(int streaming, double *p, vec values) {
  UNROLL for (int r = 0; r < RUN; r++) FN(store_aligned)(streaming, p + r * W, values);
}

/* Sets n elements, `step` >= 0 apart. */
INLINE void FN(fill_line)(int streaming, int64_t n, double value, double *p, int64_t step) {
  const vec values = v_splat(value);
  if (step != 1) {
    UNROLL for (int64_t i = 0; i < n; i++) p[i * step] = value;
  } else if (n < (RUN + 2) * W) {
    EACH_VECTOR(n, 0, 1, i, part, v_store(p + i, 1, part, values));
  } else {
    /* The last run overlaps the one before it. Lines of any alignment then take the same branches, a tenth faster. */
    const int lead = v_lead(p, 1);
    const int64_t first = W - lead, last = n - 1 - v_lead(p + n - 1, 1);
    v_store(p, 1, PART(lead, first), values);
    NO_UNROLL for (int64_t i = first; i + RUN * W < last; i += RUN * W) FN(fill_run)(streaming, p + i, values);
    FN(fill_run)(streaming, p + last - RUN * W, values);
    v_store(p + last, 1, PART(0, n - last), values);
  }
}

/* Sets `count` lines, `gap` apart. Each is `growth` elements longer than the one before it. */
KERNEL void FN(fill)(int streaming, const lines *v, int64_t growth, double value, double *A) {
  for (int64_t j = 0; j < v->count; j++) {
    const int64_t n = v->length + j * growth;
    double *line = A + (v->start + j * v->gap + low_end(n, v->step));
    if (streaming && n >= STREAMED_LINE) FN(fill_line)(1, n, value, line, abs64(v->step));
    else FN(fill_line)(0, n, value, line, abs64(v->step));
  }
#ifdef STRIDED_X86
  if (streaming) _mm_sfence();
#endif
}

#ifdef MORE_ISAS
#include "kernel.h"
#endif

#include "strided/shared/vector.h"

/* A shorter line has too many part-filled cache lines to gain from streaming. */
#define STREAMED_LINE 256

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

/* Sets n elements, `step` >= 0 apart. The first and last vector overlap the aligned ones, so none need be partial. */
INLINE void FN(fill_line)(int streaming, int64_t n, double value, double *p, int64_t step) {
  if (step != 1 || n < W) {
    UNROLL for (int64_t i = 0; i < n; i++) p[i * step] = value;
    return;
  }
  const vec values = v_splat(value);
  v_store(p, 1, WHOLE, values);
  UNROLL for (int64_t i = W - v_lead(p, 1); i + W <= n; i += W) FN(store_aligned)(streaming, p + i, values);
  v_store(p + n - W, 1, WHOLE, values);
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

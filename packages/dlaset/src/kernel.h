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

/* Sets n aligned elements, at least a run of them. The last piece moves back to fit, so it needs no loop of its own. */
INLINE void FN(fill_runs)(int streaming, int64_t n, vec values, double *p) {
  const int half = WEAVES(1) && !streaming ? RUN * W / 2 : 0, piece = half ? half : RUN * W;
  NO_UNROLL for (int64_t i = 0; i < ((n + RUN * W - 1) & -(RUN * W)); i = NEXT_RUN(i, RUN * W, half)) {
    UNROLL for (int k = 0; k < RUN * W; k += piece) {
      double *at = p + min64(WOVEN(i, k, half), n - piece);
      UNROLL for (int l = 0; l < piece; l += W) FN(store_aligned)(streaming, at + l, values);
    }
  }
}

/* Sets n adjacent elements. */
INLINE void FN(fill_line)(int streaming, int64_t n, vec values, double *p) {
  if (n < (RUN + 2) * W) {
    EACH_VECTOR(n, 0, 1, i, part, v_store(p + i, 1, part, values));
    return;
  }
  /* Lines of any alignment take the same branches, which is a tenth faster. */
  const int lead = v_lead(p, 1);
  const int64_t first = W - lead, last = n - 1 - v_lead(p + n - 1, 1);
  v_store(p, 1, PART(lead, first), values);
  FN(fill_runs)(streaming, last - first, values, p + first);
  v_store(p + last, 1, PART(0, n - last), values);
}

/*
 * Both kernels set count > 0 lines of adjacent elements, `gap` apart. The first has n, and each next one `growth` more.
 * This one is kept small enough to spill no register: a single load for each line makes padded lines a third slower.
 */
KERNEL void FN(fill)(int64_t n, int64_t count, int64_t gap, int64_t growth, double value, double *A) {
  for (;; n += growth, A += gap) {
    FN(fill_line)(0, n, v_splat(value), A);
    if (--count == 0) return;
  }
}

KERNEL void FN(stream)(int64_t n, int64_t count, int64_t gap, int64_t growth, double value, double *A) {
  for (int64_t j = 0; j < count; j++, n += growth) {
    if (n >= STREAMED_LINE) FN(fill_line)(1, n, v_splat(value), A + j * gap);
    else FN(fill)(n, 1, 0, 0, value, A + j * gap);
  }
#ifdef STRIDED_X86
  _mm_sfence();
#endif
}

#ifdef MORE_ISAS
#include "kernel.h"
#endif

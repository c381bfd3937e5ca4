/* SSE2: 16 registers of four floats. */
#include <emmintrin.h>

#define TARGET_sse2
#define OP ALWAYS_INLINE

typedef float f32x4 __attribute__((vector_size(16)));
typedef uint32_t u32x4 __attribute__((vector_size(16)));
typedef f32x4 vector_sse2;
typedef float unaligned_sse2 __attribute__((vector_size(16), aligned(4), may_alias));

#define lanes_sse2 4
#define tile_columns_sse2 3
#define block_rows_sse2 240
#define is_wide_sse2 0
#define has_masks_sse2 0

OP f32x4 splat_sse2(float x) { return _mm_set1_ps(x); }
OP f32x4 load_sse2(const float *p) { return *(const volatile unaligned_sse2 *)p; }
OP void store_sse2(float *p, f32x4 v) { _mm_storeu_ps(p, v); }
OP f32x4 gather_sse2(const float *p, int64_t step) { return _mm_setr_ps(p[0], p[step], p[2 * step], p[3 * step]); }

OP f32x4 load_first_sse2(const float *p, int count) {
  if (count > 3) return load_sse2(p);
  if (count > 2) return _mm_setr_ps(p[0], p[1], p[2], 0);
  return count > 1 ? _mm_setr_ps(p[0], p[1], 0, 0) : _mm_set_ss(p[0]);
}

OP void store_first_sse2(float *p, int count, f32x4 v) {
  if (count > 3) {
    store_sse2(p, v);
    return;
  }
  p[0] = v[0];
  if (count > 1) p[1] = v[1];
  if (count > 2) p[2] = v[2];
}

OP f32x4 reverse_sse2(f32x4 v) { return _mm_shuffle_ps(v, v, _MM_SHUFFLE(0, 1, 2, 3)); }

OP f32x4 rotate_sse2(f32x4 v, int by) {
  if (by & 1) v = _mm_shuffle_ps(v, v, _MM_SHUFFLE(2, 1, 0, 3));
  if (by & 2) v = _mm_shuffle_ps(v, v, _MM_SHUFFLE(1, 0, 3, 2));
  return v;
}

OP void transpose_sse2(f32x4 *v) { _MM_TRANSPOSE4_PS(v[0], v[1], v[2], v[3]); }
OP f32x4 load_doubles_sse2(const double *p) {
  return _mm_movelh_ps(_mm_cvtpd_ps(_mm_loadu_pd(p)), _mm_cvtpd_ps(_mm_loadu_pd(p + 2)));
}
OP f32x4 upper_half_sse2(f32x4 v) { return (f32x4)((u32x4)v & 0xffff0000); }
OP f32x4 lower_half_sse2(f32x4 v) { return (f32x4)((u32x4)v << 16); }
OP f32x4 upper_halves_sse2(f32x4 a, f32x4 b) { return (f32x4)(((u32x4)a & 0xffff0000) | (u32x4)b >> 16); }
OP f32x4 lower_halves_sse2(f32x4 a, f32x4 b) { return (f32x4)((u32x4)a << 16 | ((u32x4)b & 0xffff)); }
OP f32x4 min_sse2(f32x4 a, f32x4 b) { return _mm_min_ps(a, b); }
OP f32x4 muladd_sse2(f32x4 a, f32x4 b, f32x4 c) { return a * b + c; }

OP float sum_sse2(f32x4 v) {
  const f32x4 pairs = v + _mm_movehl_ps(v, v);
  return pairs[0] + pairs[1];
}

#undef OP

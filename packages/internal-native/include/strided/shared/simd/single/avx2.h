/* AVX2 with fused multiply-add: 16 registers of eight floats. */
#include <immintrin.h>

#define TARGET_avx2 __attribute__((target("avx2,fma")))
#define OP ALWAYS_INLINE TARGET_avx2

typedef float f32x8 __attribute__((vector_size(32)));
typedef uint32_t u32x8 __attribute__((vector_size(32)));
typedef f32x8 vector_avx2;
typedef float unaligned_avx2 __attribute__((vector_size(32), aligned(4), may_alias));

#define lanes_avx2 8
#define tile_columns_avx2 4
#define block_rows_avx2 384
#define is_wide_avx2 1
#define has_masks_avx2 0

OP f32x8 splat_avx2(float x) { return _mm256_set1_ps(x); }
OP f32x8 load_avx2(const float *p) { return *(const volatile unaligned_avx2 *)p; }
OP void store_avx2(float *p, f32x8 v) { _mm256_storeu_ps(p, v); }

OP f32x8 gather_avx2(const float *p, int64_t step) {
  return _mm256_set_m128(gather_sse2(p + 4 * step, step), gather_sse2(p, step));
}

/* These go by halves, since QEMU faults on the idle lanes of AVX2's masked moves. */
OP f32x8 load_first_avx2(const float *p, int count) {
  if (count > 4) return _mm256_set_m128(load_first_sse2(p + 4, count - 4), load_sse2(p));
  return _mm256_set_m128(splat_sse2(0), load_first_sse2(p, count));
}

OP void store_first_avx2(float *p, int count, f32x8 v) {
  store_first_sse2(p, count, _mm256_castps256_ps128(v));
  if (count > 4) store_first_sse2(p + 4, count - 4, _mm256_extractf128_ps(v, 1));
}

OP f32x8 reverse_avx2(f32x8 v) { return _mm256_permutevar8x32_ps(v, _mm256_setr_epi32(7, 6, 5, 4, 3, 2, 1, 0)); }

OP f32x8 rotate_avx2(f32x8 v, int by) {
  const __m256i sources = _mm256_sub_epi32(_mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7), _mm256_set1_epi32(by));
  return _mm256_permutevar8x32_ps(v, sources);
}

/* Single lanes change places first, then pairs of them, and then halves. */
OP void transpose_avx2(f32x8 *v) {
  f32x8 quarters[8];
  UNROLL
  for (int k = 0; k < 8; k += 4) {
    const f32x8 low_top = _mm256_unpacklo_ps(v[k], v[k + 1]);
    const f32x8 high_top = _mm256_unpackhi_ps(v[k], v[k + 1]);
    const f32x8 low_bottom = _mm256_unpacklo_ps(v[k + 2], v[k + 3]);
    const f32x8 high_bottom = _mm256_unpackhi_ps(v[k + 2], v[k + 3]);
    quarters[k] = _mm256_shuffle_ps(low_top, low_bottom, 0x44);
    quarters[k + 1] = _mm256_shuffle_ps(low_top, low_bottom, 0xee);
    quarters[k + 2] = _mm256_shuffle_ps(high_top, high_bottom, 0x44);
    quarters[k + 3] = _mm256_shuffle_ps(high_top, high_bottom, 0xee);
  }
  UNROLL
  for (int k = 0; k < 4; k++) {
    v[k] = _mm256_permute2f128_ps(quarters[k], quarters[k + 4], 0x20);
    v[k + 4] = _mm256_permute2f128_ps(quarters[k], quarters[k + 4], 0x31);
  }
}

OP f32x8 load_doubles_avx2(const double *p) {
  return _mm256_set_m128(_mm256_cvtpd_ps(_mm256_loadu_pd(p + 4)), _mm256_cvtpd_ps(_mm256_loadu_pd(p)));
}
OP f32x8 upper_half_avx2(f32x8 v) { return (f32x8)((u32x8)v & 0xffff0000); }
OP f32x8 lower_half_avx2(f32x8 v) { return (f32x8)((u32x8)v << 16); }
OP f32x8 upper_halves_avx2(f32x8 a, f32x8 b) { return (f32x8)(((u32x8)a & 0xffff0000) | (u32x8)b >> 16); }
OP f32x8 lower_halves_avx2(f32x8 a, f32x8 b) { return (f32x8)((u32x8)a << 16 | ((u32x8)b & 0xffff)); }
OP f32x8 min_avx2(f32x8 a, f32x8 b) { return _mm256_min_ps(a, b); }
OP f32x8 muladd_avx2(f32x8 a, f32x8 b, f32x8 c) { return _mm256_fmadd_ps(a, b, c); }
OP float sum_avx2(f32x8 v) { return sum_sse2(_mm256_castps256_ps128(v) + _mm256_extractf128_ps(v, 1)); }

#undef OP

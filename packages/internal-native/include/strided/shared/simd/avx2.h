/* AVX2 with fused multiply-add: 16 registers of four doubles. */
#include <immintrin.h>

#define TARGET_avx2 __attribute__((target("avx2,fma")))
#define OP ALWAYS_INLINE TARGET_avx2

typedef double f64x4 __attribute__((vector_size(32)));
typedef f64x4 vector_avx2;
typedef double unaligned_avx2 __attribute__((vector_size(32), aligned(8), may_alias));

#define lanes_avx2 4
#define accumulators_avx2 8
#define tile_columns_avx2 4
#define block_rows_avx2 192
#define is_wide_avx2 1
#define has_masks_avx2 0

OP f64x4 splat_avx2(double x) { return _mm256_set1_pd(x); }
OP double first_lane_avx2(f64x4 v) { return v[0]; }
OP f64x4 load_avx2(const double *p) { return *(const volatile unaligned_avx2 *)p; }
OP f64x4 load_floats_avx2(const float *p) { return _mm256_cvtps_pd(_mm_loadu_ps(p)); }
OP void store_avx2(double *p, f64x4 v) { _mm256_storeu_pd(p, v); }
OP f64x4 gather_avx2(const double *p, int64_t step) { return _mm256_setr_pd(p[0], p[step], p[2 * step], p[3 * step]); }

/* These go by halves, since QEMU faults on the idle lanes of AVX2's masked moves. */
OP f64x4 load_first_avx2(const double *p, int count) {
  return _mm256_set_m128d(count > 2 ? load_first_sse2(p + 2, count - 2) : splat_sse2(0.0), load_first_sse2(p, count));
}

OP void store_first_avx2(double *p, int count, f64x4 v) {
  store_first_sse2(p, count, _mm256_castpd256_pd128(v));
  if (count > 2) store_first_sse2(p + 2, count - 2, _mm256_extractf128_pd(v, 1));
}

OP void stream_avx2(double *p, f64x4 v) { _mm256_stream_pd(p, v); }
OP void fence_avx2(void) { _mm_sfence(); }

OP f64x4 reverse_avx2(f64x4 v) { return _mm256_permute4x64_pd(v, 0x1b); }

OP f64x4 rotate_avx2(f64x4 v, int by) {
  const __m256i halves = _mm256_sub_epi32(_mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7), _mm256_set1_epi32(2 * by));
  return (f64x4)_mm256_permutevar8x32_epi32((__m256i)v, halves);
}

OP void transpose_avx2(f64x4 *v) {
  const f64x4 even_top = _mm256_unpacklo_pd(v[0], v[1]);
  const f64x4 odd_top = _mm256_unpackhi_pd(v[0], v[1]);
  const f64x4 even_bottom = _mm256_unpacklo_pd(v[2], v[3]);
  const f64x4 odd_bottom = _mm256_unpackhi_pd(v[2], v[3]);
  v[0] = _mm256_permute2f128_pd(even_top, even_bottom, 0x20);
  v[1] = _mm256_permute2f128_pd(odd_top, odd_bottom, 0x20);
  v[2] = _mm256_permute2f128_pd(even_top, even_bottom, 0x31);
  v[3] = _mm256_permute2f128_pd(odd_top, odd_bottom, 0x31);
}

OP f64x4 less_avx2(f64x4 a, f64x4 b) { return _mm256_cmp_pd(a, b, _CMP_LT_OQ); }
OP f64x4 to_exponent_avx2(f64x4 v) { return (f64x4)_mm256_slli_epi64((__m256i)v, 52); }
OP f64x4 from_exponent_avx2(f64x4 v) { return (f64x4)_mm256_srli_epi64((__m256i)v, 52); }
OP f64x4 bit_and_avx2(f64x4 a, f64x4 b) { return _mm256_and_pd(a, b); }
OP f64x4 bit_or_avx2(f64x4 a, f64x4 b) { return _mm256_or_pd(a, b); }
OP f64x4 bit_xor_avx2(f64x4 a, f64x4 b) { return _mm256_xor_pd(a, b); }
OP f64x4 abs_avx2(f64x4 v) { return _mm256_andnot_pd(_mm256_set1_pd(-0.0), v); }
OP f64x4 sqrt_avx2(f64x4 v) { return _mm256_sqrt_pd(v); }
OP f64x4 min_avx2(f64x4 a, f64x4 b) { return _mm256_min_pd(a, b); }
OP f64x4 max_avx2(f64x4 a, f64x4 b) { return _mm256_max_pd(a, b); }
OP f64x4 muladd_avx2(f64x4 a, f64x4 b, f64x4 c) { return _mm256_fmadd_pd(a, b, c); }

OP f64x4 max_abs_avx2(f64x4 largest, f64x4 v) {
  return _mm256_or_pd(_mm256_max_pd(abs_avx2(v), largest), _mm256_cmp_pd(v, v, _CMP_UNORD_Q));
}

OP int any_non_zero_avx2(f64x4 v) { return !_mm256_testz_si256((__m256i)v, _mm256_set1_epi64x(INT64_MAX)); }
OP double sum_avx2(f64x4 v) { return sum_sse2(_mm256_castpd256_pd128(v) + _mm256_extractf128_pd(v, 1)); }
OP double largest_avx2(f64x4 v) { return max_abs(max_abs(v[0], v[1]), max_abs(v[2], v[3])); }

#undef OP

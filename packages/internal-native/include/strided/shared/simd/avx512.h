/* AVX-512F: 32 registers of eight doubles, and masks. */
#include <immintrin.h>

#define TARGET_avx512 __attribute__((target("avx512f,avx2,fma")))
#define OP ALWAYS_INLINE TARGET_avx512

typedef double f64x8 __attribute__((vector_size(64)));
typedef f64x8 vector_avx512;
typedef double unaligned_avx512 __attribute__((vector_size(64), aligned(8), may_alias));

#define lanes_avx512 8
#define accumulators_avx512 4
#define tile_columns_avx512 8
#define block_rows_avx512 240
#define is_wide_avx512 1
#define has_masks_avx512 1

OP f64x8 splat_avx512(double x) { return _mm512_set1_pd(x); }
OP double first_lane_avx512(f64x8 v) { return v[0]; }
OP f64x8 load_avx512(const double *p) { return *(const volatile unaligned_avx512 *)p; }
OP f64x8 load_floats_avx512(const float *p) { return _mm512_cvtps_pd(_mm256_loadu_ps(p)); }
OP void store_avx512(double *p, f64x8 v) { _mm512_storeu_pd(p, v); }

OP f64x8 gather_avx512(const double *p, int64_t step) {
  return _mm512_insertf64x4(_mm512_castpd256_pd512(gather_avx2(p, step)), gather_avx2(p + 4 * step, step), 1);
}

OP f64x8 load_first_avx512(const double *p, int count) {
  return _mm512_maskz_loadu_pd((__mmask8)((1u << count) - 1), p);
}
OP void store_first_avx512(double *p, int count, f64x8 v) {
  _mm512_mask_storeu_pd(p, (__mmask8)((1u << count) - 1), v);
}
OP void stream_avx512(double *p, f64x8 v) { _mm512_stream_pd(p, v); }
OP void fence_avx512(void) { _mm_sfence(); }

OP f64x8 reverse_avx512(f64x8 v) { return _mm512_permutexvar_pd(_mm512_setr_epi64(7, 6, 5, 4, 3, 2, 1, 0), v); }
OP f64x8 rotate_avx512(f64x8 v, int by) {
  return _mm512_permutexvar_pd(_mm512_setr_epi64(0, 1, 2, 3, 4, 5, 6, 7) - by, v);
}

/* Single lanes change places first, and then pairs of them, twice. */
OP void transpose_avx512(f64x8 *v) {
  f64x8 a[8], b[8];
  UNROLL
  for (int k = 0; k < 4; k++) {
    a[k] = _mm512_unpacklo_pd(v[2 * k], v[2 * k + 1]);
    a[k + 4] = _mm512_unpackhi_pd(v[2 * k], v[2 * k + 1]);
  }
  UNROLL
  for (int k = 0; k < 4; k++) {
    b[k] = _mm512_shuffle_f64x2(a[2 * k], a[2 * k + 1], 0x88);
    b[k + 4] = _mm512_shuffle_f64x2(a[2 * k], a[2 * k + 1], 0xdd);
  }
  UNROLL
  for (int k = 0; k < 4; k++) {
    v[k] = _mm512_shuffle_f64x2(b[2 * k], b[2 * k + 1], 0x88);
    v[k + 4] = _mm512_shuffle_f64x2(b[2 * k], b[2 * k + 1], 0xdd);
  }
}

OP f64x8 less_avx512(f64x8 a, f64x8 b) { return (f64x8)(a < b); }
OP f64x8 to_exponent_avx512(f64x8 v) { return (f64x8)_mm512_slli_epi64((__m512i)v, 52); }
OP f64x8 from_exponent_avx512(f64x8 v) { return (f64x8)_mm512_srli_epi64((__m512i)v, 52); }
OP f64x8 bit_and_avx512(f64x8 a, f64x8 b) { return (f64x8)((__m512i)a & (__m512i)b); }
OP f64x8 bit_or_avx512(f64x8 a, f64x8 b) { return (f64x8)((__m512i)a | (__m512i)b); }
OP f64x8 bit_xor_avx512(f64x8 a, f64x8 b) { return (f64x8)((__m512i)a ^ (__m512i)b); }
OP f64x8 abs_avx512(f64x8 v) { return (f64x8)((__m512i)v & INT64_MAX); }
OP f64x8 sqrt_avx512(f64x8 v) { return _mm512_sqrt_pd(v); }
OP f64x8 min_avx512(f64x8 a, f64x8 b) { return _mm512_min_pd(a, b); }
OP f64x8 max_avx512(f64x8 a, f64x8 b) { return _mm512_max_pd(a, b); }
OP f64x8 muladd_avx512(f64x8 a, f64x8 b, f64x8 c) { return _mm512_fmadd_pd(a, b, c); }
OP f64x8 max_abs_avx512(f64x8 largest, f64x8 v) {
  return (f64x8)_mm512_max_epi64((__m512i)largest, (__m512i)abs_avx512(v));
}

OP int any_non_zero_avx512(f64x8 v) { return _mm512_test_epi64_mask((__m512i)v, _mm512_set1_epi64(INT64_MAX)) != 0; }
OP double sum_avx512(f64x8 v) { return sum_avx2(_mm512_castpd512_pd256(v) + _mm512_extractf64x4_pd(v, 1)); }
OP double largest_avx512(f64x8 v) { return from_bits((uint64_t)_mm512_reduce_max_epi64((__m512i)abs_avx512(v))); }

#undef OP

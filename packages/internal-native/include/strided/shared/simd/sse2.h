/* SSE2, which every x64 CPU has: 16 registers of two doubles. */
#include <emmintrin.h>

#define TARGET_sse2
#define OP ALWAYS_INLINE

typedef double f64x2 __attribute__((vector_size(16)));
typedef f64x2 vector_sse2;
typedef double unaligned_sse2 __attribute__((vector_size(16), aligned(8), may_alias));

#define lanes_sse2 2
#define accumulators_sse2 8
#define tile_columns_sse2 3
#define block_rows_sse2 120
#define is_wide_sse2 0
#define has_masks_sse2 0

OP f64x2 splat_sse2(double x) { return _mm_set1_pd(x); }
OP double first_lane_sse2(f64x2 v) { return v[0]; }
OP f64x2 load_sse2(const double *p) { return *(const volatile unaligned_sse2 *)p; }
OP f64x2 load_floats_sse2(const float *p) {
  return _mm_cvtps_pd(_mm_castsi128_ps(_mm_loadl_epi64((const __m128i_u *)p)));
}
OP void store_sse2(double *p, f64x2 v) { _mm_storeu_pd(p, v); }
OP f64x2 gather_sse2(const double *p, int64_t step) { return _mm_setr_pd(p[0], p[step]); }
OP f64x2 load_first_sse2(const double *p, int count) { return count > 1 ? load_sse2(p) : (f64x2){*p, 0.0}; }
OP void store_first_sse2(double *p, int count, f64x2 v) { count > 1 ? store_sse2(p, v) : _mm_store_sd(p, v); }
OP void stream_sse2(double *p, f64x2 v) { _mm_stream_pd(p, v); }
OP void fence_sse2(void) { _mm_sfence(); }

OP f64x2 reverse_sse2(f64x2 v) { return _mm_shuffle_pd(v, v, 1); }
OP f64x2 rotate_sse2(f64x2 v, int by) { return by ? reverse_sse2(v) : v; }

OP void transpose_sse2(f64x2 *v) {
  const f64x2 first = _mm_unpacklo_pd(v[0], v[1]);
  v[1] = _mm_unpackhi_pd(v[0], v[1]);
  v[0] = first;
}

OP f64x2 less_sse2(f64x2 a, f64x2 b) { return _mm_cmplt_pd(a, b); }
OP f64x2 to_exponent_sse2(f64x2 v) { return (f64x2)_mm_slli_epi64((__m128i)v, 52); }
OP f64x2 from_exponent_sse2(f64x2 v) { return (f64x2)_mm_srli_epi64((__m128i)v, 52); }
OP f64x2 bit_and_sse2(f64x2 a, f64x2 b) { return _mm_and_pd(a, b); }
OP f64x2 bit_or_sse2(f64x2 a, f64x2 b) { return _mm_or_pd(a, b); }
OP f64x2 bit_xor_sse2(f64x2 a, f64x2 b) { return _mm_xor_pd(a, b); }
OP f64x2 abs_sse2(f64x2 v) { return _mm_andnot_pd(_mm_set1_pd(-0.0), v); }
OP f64x2 sqrt_sse2(f64x2 v) { return _mm_sqrt_pd(v); }
OP f64x2 min_sse2(f64x2 a, f64x2 b) { return _mm_min_pd(a, b); }
OP f64x2 max_sse2(f64x2 a, f64x2 b) { return _mm_max_pd(a, b); }
OP f64x2 muladd_sse2(f64x2 a, f64x2 b, f64x2 c) { return a * b + c; }

/* MAXPD gives its second operand if either is NaN, which keeps an old NaN. The comparison brings in a new one. */
OP f64x2 max_abs_sse2(f64x2 largest, f64x2 v) {
  return _mm_or_pd(_mm_max_pd(abs_sse2(v), largest), _mm_cmpunord_pd(v, v));
}

OP int any_non_zero_sse2(f64x2 v) { return _mm_movemask_pd(_mm_cmpneq_pd(v, _mm_setzero_pd())) != 0; }
OP double sum_sse2(f64x2 v) { return v[0] + v[1]; }
OP double largest_sse2(f64x2 v) { return max_abs(v[0], v[1]); }

#undef OP

/* AVX-512F: 32 registers of sixteen floats, and masks. */
#include <immintrin.h>

#define TARGET_avx512 __attribute__((target("avx512f,avx2,fma")))
#define OP ALWAYS_INLINE TARGET_avx512

typedef float f32x16 __attribute__((vector_size(64)));
typedef int32_t i32x16 __attribute__((vector_size(64)));
typedef uint32_t u32x16 __attribute__((vector_size(64)));
typedef f32x16 vector_avx512;
typedef float unaligned_avx512 __attribute__((vector_size(64), aligned(4), may_alias));

#define lanes_avx512 16
#define tile_columns_avx512 8
#define block_rows_avx512 480
#define is_wide_avx512 1
#define has_masks_avx512 1

#define EACH_LANE ((i32x16){0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15})

OP f32x16 splat_avx512(float x) { return _mm512_set1_ps(x); }
OP f32x16 load_avx512(const float *p) { return *(const volatile unaligned_avx512 *)p; }
OP void store_avx512(float *p, f32x16 v) { _mm512_storeu_ps(p, v); }

/* AVX-512F can insert and extract a half only as doubles. */
OP f32x16 join_avx512(f32x8 low, f32x8 high) {
  return (f32x16)_mm512_insertf64x4(_mm512_castpd256_pd512((__m256d)low), (__m256d)high, 1);
}

OP f32x16 gather_avx512(const float *p, int64_t step) {
  return join_avx512(gather_avx2(p, step), gather_avx2(p + 8 * step, step));
}

OP f32x16 load_first_avx512(const float *p, int count) {
  return _mm512_maskz_loadu_ps((__mmask16)((1u << count) - 1), p);
}

OP void store_first_avx512(float *p, int count, f32x16 v) {
  _mm512_mask_storeu_ps(p, (__mmask16)((1u << count) - 1), v);
}

OP f32x16 reverse_avx512(f32x16 v) { return _mm512_permutexvar_ps((__m512i)(15 - EACH_LANE), v); }
OP f32x16 rotate_avx512(f32x16 v, int by) { return _mm512_permutexvar_ps((__m512i)(EACH_LANE - by), v); }

/* Each round cuts the square into blocks of twice `side`, and swaps the two off-diagonal quarters of each. */
OP void transpose_avx512(f32x16 *v) {
  UNROLL
  for (int round = 0; round < 4; round++) {
    const int side = 1 << round;
    /* An index from 16 up names a lane of the second vector. */
    const i32x16 for_top = EACH_LANE + (((EACH_LANE & side) != 0) & (16 - side));
    UNROLL
    for (int k = 0; k < 16; k++) {
      if (k & side) continue;
      const f32x16 top = _mm512_permutex2var_ps(v[k], (__m512i)for_top, v[k + side]);
      v[k + side] = _mm512_permutex2var_ps(v[k], (__m512i)(for_top + side), v[k + side]);
      v[k] = top;
    }
  }
}

OP f32x16 load_doubles_avx512(const double *p) {
  return join_avx512(_mm512_cvtpd_ps(_mm512_loadu_pd(p)), _mm512_cvtpd_ps(_mm512_loadu_pd(p + 8)));
}
OP f32x16 upper_half_avx512(f32x16 v) { return (f32x16)((u32x16)v & 0xffff0000); }
OP f32x16 lower_half_avx512(f32x16 v) { return (f32x16)((u32x16)v << 16); }
OP f32x16 upper_halves_avx512(f32x16 a, f32x16 b) { return (f32x16)(((u32x16)a & 0xffff0000) | (u32x16)b >> 16); }
OP f32x16 lower_halves_avx512(f32x16 a, f32x16 b) { return (f32x16)((u32x16)a << 16 | ((u32x16)b & 0xffff)); }
OP f32x16 min_avx512(f32x16 a, f32x16 b) { return _mm512_min_ps(a, b); }
OP f32x16 muladd_avx512(f32x16 a, f32x16 b, f32x16 c) { return _mm512_fmadd_ps(a, b, c); }

OP float sum_avx512(f32x16 v) {
  return sum_avx2(_mm512_castps512_ps256(v) + (f32x8)_mm512_extractf64x4_pd((__m512d)v, 1));
}

#undef EACH_LANE
#undef OP

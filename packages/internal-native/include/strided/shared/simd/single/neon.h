/* NEON on arm64: 32 registers of four floats. */
#include <arm_neon.h>

#define TARGET_neon
#define OP ALWAYS_INLINE

typedef float32x4_t vector_neon;

#define lanes_neon 4
#define tile_columns_neon 8
#define block_rows_neon 240
#define is_wide_neon 0
#define has_masks_neon 0

OP float32x4_t splat_neon(float x) { return vdupq_n_f32(x); }
OP float32x4_t load_neon(const float *p) { return vld1q_f32(p); }
OP void store_neon(float *p, float32x4_t v) { vst1q_f32(p, v); }

OP float32x4_t gather_neon(const float *p, int64_t step) {
  return (float32x4_t){p[0], p[step], p[2 * step], p[3 * step]};
}

OP float32x4_t load_first_neon(const float *p, int count) {
  return count > 3 ? load_neon(p) : (float32x4_t){p[0], count > 1 ? p[1] : 0, count > 2 ? p[2] : 0, 0};
}

OP void store_first_neon(float *p, int count, float32x4_t v) {
  p[0] = v[0];
  if (count > 1) p[1] = v[1];
  if (count > 2) p[2] = v[2];
  if (count > 3) p[3] = v[3];
}

OP float32x4_t reverse_neon(float32x4_t v) { return vrev64q_f32(vextq_f32(v, v, 2)); }

OP float32x4_t rotate_neon(float32x4_t v, int by) {
  if (by & 1) v = vextq_f32(v, v, 3);
  return by & 2 ? vextq_f32(v, v, 2) : v;
}

OP void transpose_neon(float32x4_t *v) {
  const float32x4_t low_even = vzip1q_f32(v[0], v[2]);
  const float32x4_t high_even = vzip2q_f32(v[0], v[2]);
  const float32x4_t low_odd = vzip1q_f32(v[1], v[3]);
  const float32x4_t high_odd = vzip2q_f32(v[1], v[3]);
  v[0] = vzip1q_f32(low_even, low_odd);
  v[1] = vzip2q_f32(low_even, low_odd);
  v[2] = vzip1q_f32(high_even, high_odd);
  v[3] = vzip2q_f32(high_even, high_odd);
}

OP float32x4_t load_doubles_neon(const double *p) {
  return vcombine_f32(vcvt_f32_f64(vld1q_f64(p)), vcvt_f32_f64(vld1q_f64(p + 2)));
}
OP float32x4_t upper_half_neon(float32x4_t v) { return (float32x4_t)((uint32x4_t)v & 0xffff0000); }
OP float32x4_t lower_half_neon(float32x4_t v) { return (float32x4_t)((uint32x4_t)v << 16); }
OP float32x4_t upper_halves_neon(float32x4_t a, float32x4_t b) {
  return (float32x4_t)(((uint32x4_t)a & 0xffff0000) | (uint32x4_t)b >> 16);
}
OP float32x4_t lower_halves_neon(float32x4_t a, float32x4_t b) {
  return (float32x4_t)((uint32x4_t)a << 16 | ((uint32x4_t)b & 0xffff));
}
OP float32x4_t min_neon(float32x4_t a, float32x4_t b) { return vminq_f32(a, b); }
OP float32x4_t muladd_neon(float32x4_t a, float32x4_t b, float32x4_t c) { return vfmaq_f32(c, a, b); }
OP float sum_neon(float32x4_t v) { return (v[0] + v[2]) + (v[1] + v[3]); }

#undef OP

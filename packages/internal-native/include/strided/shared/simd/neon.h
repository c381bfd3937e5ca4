/* NEON on arm64: 32 registers of two doubles. The tile keeps 24 sums in them, beside its operands. */
#include <arm_neon.h>

#define TARGET_neon
#define OP ALWAYS_INLINE

typedef float64x2_t vector_neon;

#define lanes_neon 2
#define accumulators_neon 8
#define tile_columns_neon 8
#define block_rows_neon 120
#define is_wide_neon 0
#define has_masks_neon 0

OP float64x2_t splat_neon(double x) { return vdupq_n_f64(x); }
OP double first_lane_neon(float64x2_t v) { return v[0]; }
OP float64x2_t load_neon(const double *p) { return vld1q_f64(p); }
OP float64x2_t load_floats_neon(const float *p) { return vcvt_f64_f32(vld1_f32(p)); }
OP void store_neon(double *p, float64x2_t v) { vst1q_f64(p, v); }
OP float64x2_t gather_neon(const double *p, int64_t step) { return (float64x2_t){p[0], p[step]}; }
OP float64x2_t load_first_neon(const double *p, int count) { return count > 1 ? load_neon(p) : (float64x2_t){*p, 0.0}; }
OP void store_first_neon(double *p, int count, float64x2_t v) { count > 1 ? store_neon(p, v) : (void)(*p = v[0]); }
OP void stream_neon(double *p, float64x2_t v) { store_neon(p, v); }
OP void fence_neon(void) {}

OP float64x2_t reverse_neon(float64x2_t v) { return vextq_f64(v, v, 1); }
OP float64x2_t rotate_neon(float64x2_t v, int by) { return by ? reverse_neon(v) : v; }

OP void transpose_neon(float64x2_t *v) {
  const float64x2_t first = vzip1q_f64(v[0], v[1]);
  v[1] = vzip2q_f64(v[0], v[1]);
  v[0] = first;
}

OP float64x2_t less_neon(float64x2_t a, float64x2_t b) { return (float64x2_t)vcltq_f64(a, b); }
OP float64x2_t to_exponent_neon(float64x2_t v) { return (float64x2_t)((uint64x2_t)v << 52); }
OP float64x2_t from_exponent_neon(float64x2_t v) { return (float64x2_t)((uint64x2_t)v >> 52); }
OP float64x2_t bit_and_neon(float64x2_t a, float64x2_t b) { return (float64x2_t)((uint64x2_t)a & (uint64x2_t)b); }
OP float64x2_t bit_or_neon(float64x2_t a, float64x2_t b) { return (float64x2_t)((uint64x2_t)a | (uint64x2_t)b); }
OP float64x2_t bit_xor_neon(float64x2_t a, float64x2_t b) { return (float64x2_t)((uint64x2_t)a ^ (uint64x2_t)b); }
OP float64x2_t abs_neon(float64x2_t v) { return vabsq_f64(v); }
OP float64x2_t sqrt_neon(float64x2_t v) { return vsqrtq_f64(v); }
OP float64x2_t min_neon(float64x2_t a, float64x2_t b) { return vminq_f64(a, b); }
OP float64x2_t max_neon(float64x2_t a, float64x2_t b) { return vmaxq_f64(a, b); }
OP float64x2_t muladd_neon(float64x2_t a, float64x2_t b, float64x2_t c) { return vfmaq_f64(c, a, b); }
OP float64x2_t max_abs_neon(float64x2_t largest, float64x2_t v) { return vmaxq_f64(largest, vabsq_f64(v)); }

OP int any_non_zero_neon(float64x2_t v) { return magnitude(v[0]) || magnitude(v[1]); }
OP double sum_neon(float64x2_t v) { return v[0] + v[1]; }
OP double largest_neon(float64x2_t v) { return max_abs(v[0], v[1]); }

#undef OP

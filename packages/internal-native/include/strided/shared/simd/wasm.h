/* WebAssembly SIMD: two doubles, and on x64 the 16 registers of SSE2, of which the engine keeps some. */
#include <wasm_simd128.h>

#define TARGET_wasm
#define OP ALWAYS_INLINE

typedef double f64x2 __attribute__((vector_size(16)));
typedef f64x2 vector_wasm;

#define lanes_wasm 2
#define accumulators_wasm 8
#define tile_columns_wasm 3
#define block_rows_wasm 120
#define is_wide_wasm 0
#define has_masks_wasm 0

OP f64x2 splat_wasm(double x) { return (f64x2){x, x}; }
OP double first_lane_wasm(f64x2 v) { return v[0]; }
OP f64x2 load_wasm(const double *p) { return (f64x2)wasm_v128_load(p); }
OP f64x2 load_floats_wasm(const float *p) { return (f64x2)wasm_f64x2_promote_low_f32x4(wasm_v128_load64_zero(p)); }
OP void store_wasm(double *p, f64x2 v) { wasm_v128_store(p, (v128_t)v); }
OP f64x2 gather_wasm(const double *p, int64_t step) { return (f64x2){p[0], p[step]}; }
OP f64x2 load_first_wasm(const double *p, int count) {
  return count > 1 ? load_wasm(p) : (f64x2)wasm_v128_load64_zero(p);
}
OP void store_first_wasm(double *p, int count, f64x2 v) { count > 1 ? store_wasm(p, v) : (void)(*p = v[0]); }
OP void stream_wasm(double *p, f64x2 v) { store_wasm(p, v); }
OP void fence_wasm(void) {}

OP f64x2 reverse_wasm(f64x2 v) { return (f64x2){v[1], v[0]}; }
OP f64x2 rotate_wasm(f64x2 v, int by) { return by ? reverse_wasm(v) : v; }

OP void transpose_wasm(f64x2 *v) {
  const f64x2 first = {v[0][0], v[1][0]};
  v[1] = (f64x2){v[0][1], v[1][1]};
  v[0] = first;
}

OP f64x2 less_wasm(f64x2 a, f64x2 b) { return (f64x2)(a < b); }
OP f64x2 to_exponent_wasm(f64x2 v) { return (f64x2)wasm_i64x2_shl((v128_t)v, 52); }
OP f64x2 from_exponent_wasm(f64x2 v) { return (f64x2)wasm_u64x2_shr((v128_t)v, 52); }
OP f64x2 bit_and_wasm(f64x2 a, f64x2 b) { return (f64x2)wasm_v128_and((v128_t)a, (v128_t)b); }
OP f64x2 bit_or_wasm(f64x2 a, f64x2 b) { return (f64x2)wasm_v128_or((v128_t)a, (v128_t)b); }
OP f64x2 bit_xor_wasm(f64x2 a, f64x2 b) { return (f64x2)wasm_v128_xor((v128_t)a, (v128_t)b); }
OP f64x2 abs_wasm(f64x2 v) { return (f64x2)wasm_f64x2_abs((v128_t)v); }
OP f64x2 sqrt_wasm(f64x2 v) { return (f64x2)wasm_f64x2_sqrt((v128_t)v); }
OP f64x2 min_wasm(f64x2 a, f64x2 b) { return (f64x2)wasm_f64x2_pmin((v128_t)a, (v128_t)b); }
OP f64x2 max_wasm(f64x2 a, f64x2 b) { return (f64x2)wasm_f64x2_pmax((v128_t)a, (v128_t)b); }
OP f64x2 muladd_wasm(f64x2 a, f64x2 b, f64x2 c) { return a * b + c; }

/* The pseudo-maximum is one instruction on x64, where the true one is eight. It keeps an old NaN. */
OP f64x2 max_abs_wasm(f64x2 largest, f64x2 v) {
  return bit_or_wasm((f64x2)wasm_f64x2_pmax((v128_t)largest, (v128_t)abs_wasm(v)), (f64x2)(v != v));
}

OP int any_non_zero_wasm(f64x2 v) { return wasm_v128_any_true((v128_t)(v != splat_wasm(0.0))); }
OP double sum_wasm(f64x2 v) { return v[0] + v[1]; }
OP double largest_wasm(f64x2 v) { return max_abs(v[0], v[1]); }

#undef OP

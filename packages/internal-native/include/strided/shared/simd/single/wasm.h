/* WebAssembly SIMD: four floats. */
#include <wasm_simd128.h>

#define TARGET_wasm
#define OP ALWAYS_INLINE

typedef float f32x4 __attribute__((vector_size(16)));
typedef uint32_t u32x4 __attribute__((vector_size(16)));
typedef f32x4 vector_wasm;

#define lanes_wasm 4
#define tile_columns_wasm 3
#define block_rows_wasm 240
#define is_wide_wasm 0
#define has_masks_wasm 0

OP f32x4 splat_wasm(float x) { return (f32x4){x, x, x, x}; }
OP f32x4 load_wasm(const float *p) { return (f32x4)wasm_v128_load(p); }
OP void store_wasm(float *p, f32x4 v) { wasm_v128_store(p, (v128_t)v); }
OP f32x4 gather_wasm(const float *p, int64_t step) { return (f32x4){p[0], p[step], p[2 * step], p[3 * step]}; }

OP f32x4 load_first_wasm(const float *p, int count) {
  return count > 3 ? load_wasm(p) : (f32x4){p[0], count > 1 ? p[1] : 0, count > 2 ? p[2] : 0, 0};
}

OP void store_first_wasm(float *p, int count, f32x4 v) {
  p[0] = v[0];
  if (count > 1) p[1] = v[1];
  if (count > 2) p[2] = v[2];
  if (count > 3) p[3] = v[3];
}

OP f32x4 reverse_wasm(f32x4 v) { return __builtin_shufflevector(v, v, 3, 2, 1, 0); }

OP f32x4 rotate_wasm(f32x4 v, int by) {
  if (by & 1) v = __builtin_shufflevector(v, v, 3, 0, 1, 2);
  return by & 2 ? __builtin_shufflevector(v, v, 2, 3, 0, 1) : v;
}

OP void transpose_wasm(f32x4 *v) {
  const f32x4 low_top = __builtin_shufflevector(v[0], v[1], 0, 4, 1, 5);
  const f32x4 high_top = __builtin_shufflevector(v[0], v[1], 2, 6, 3, 7);
  const f32x4 low_bottom = __builtin_shufflevector(v[2], v[3], 0, 4, 1, 5);
  const f32x4 high_bottom = __builtin_shufflevector(v[2], v[3], 2, 6, 3, 7);
  v[0] = __builtin_shufflevector(low_top, low_bottom, 0, 1, 4, 5);
  v[1] = __builtin_shufflevector(low_top, low_bottom, 2, 3, 6, 7);
  v[2] = __builtin_shufflevector(high_top, high_bottom, 0, 1, 4, 5);
  v[3] = __builtin_shufflevector(high_top, high_bottom, 2, 3, 6, 7);
}

OP f32x4 load_doubles_wasm(const double *p) { return (f32x4){(float)p[0], (float)p[1], (float)p[2], (float)p[3]}; }
OP f32x4 upper_half_wasm(f32x4 v) { return (f32x4)((u32x4)v & 0xffff0000); }
OP f32x4 lower_half_wasm(f32x4 v) { return (f32x4)((u32x4)v << 16); }
OP f32x4 upper_halves_wasm(f32x4 a, f32x4 b) { return (f32x4)(((u32x4)a & 0xffff0000) | (u32x4)b >> 16); }
OP f32x4 lower_halves_wasm(f32x4 a, f32x4 b) { return (f32x4)((u32x4)a << 16 | ((u32x4)b & 0xffff)); }
OP f32x4 min_wasm(f32x4 a, f32x4 b) { return (f32x4)wasm_f32x4_pmin((v128_t)a, (v128_t)b); }
OP f32x4 muladd_wasm(f32x4 a, f32x4 b, f32x4 c) { return a * b + c; }
OP float sum_wasm(f32x4 v) { return (v[0] + v[2]) + (v[1] + v[3]); }

#undef OP

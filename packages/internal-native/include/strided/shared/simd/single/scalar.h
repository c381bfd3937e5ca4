/* One float at a time. This folder has the operations that the multiply needs, and ../scalar.h says what each does. */
#define TARGET_scalar
#define OP ALWAYS_INLINE

typedef float vector_scalar;

#define lanes_scalar 1
#define tile_columns_scalar 3
#define block_rows_scalar 240
#define is_wide_scalar 0
#define has_masks_scalar 0

OP float splat_scalar(float x) { return x; }
OP float load_scalar(const float *p) { return *(const volatile float *)p; }
OP void store_scalar(float *p, float v) { *p = v; }

OP float gather_scalar(const float *p, int64_t step) {
  UNUSED(step);
  return *p;
}

OP float load_first_scalar(const float *p, int count) {
  UNUSED(count);
  return *p;
}

OP void store_first_scalar(float *p, int count, float v) {
  UNUSED(count);
  *p = v;
}

OP float reverse_scalar(float v) { return v; }

OP float rotate_scalar(float v, int by) {
  UNUSED(by);
  return v;
}

OP void transpose_scalar(float *v) { UNUSED(v); }
OP float muladd_scalar(float a, float b, float c) { return a * b + c; }
OP float sum_scalar(float v) { return v; }

#undef OP

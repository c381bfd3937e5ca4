/* One float at a time. This folder has what the multiply and the search need. ../scalar.h says what most of it does. */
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
/* Reads doubles, and rounds them to floats. */
OP float load_doubles_scalar(const double *p) { return (float)*p; }

typedef union {
  float value;
  uint32_t bits;
} float_bits;

/* Each lane holds the first 16 bits of two floats. These give the one in its upper half, and the one in its lower. */
OP float upper_half_scalar(float v) { return (float_bits){.bits = (float_bits){v}.bits & 0xffff0000}.value; }
OP float lower_half_scalar(float v) { return (float_bits){.bits = (float_bits){v}.bits << 16}.value; }

/* The upper halves of two lanes side by side, and their lower halves. Those of a come first. */
OP float upper_halves_scalar(float a, float b) {
  return (float_bits){.bits = ((float_bits){a}.bits & 0xffff0000) | (float_bits){b}.bits >> 16}.value;
}
OP float lower_halves_scalar(float a, float b) {
  return (float_bits){.bits = (float_bits){a}.bits << 16 | ((float_bits){b}.bits & 0xffff)}.value;
}

OP float min_scalar(float a, float b) { return a < b ? a : b; }
OP float muladd_scalar(float a, float b, float c) { return a * b + c; }
OP float sum_scalar(float v) { return v; }

#undef OP

/* One double at a time, in plain C. Every file in this folder has these names, with these meanings. */
#define TARGET_scalar
#define OP ALWAYS_INLINE

typedef double vector_scalar;

/* Doubles in a vector. */
#define lanes_scalar 1

/* Independent sums that cover the latency of an addition: 4 or 8. */
#define accumulators_scalar 4

/* Columns of the multiply's tile, which is three vectors high and fills the registers. */
#define tile_columns_scalar 3

/* Rows of A that the multiply keeps in the second-level cache. */
#define block_rows_scalar 120

/* Whether a vector has 32 bytes or more, which repays special code for short lines and low tiles. */
#define is_wide_scalar 0

/* Whether masks make a partial vector as quick as a whole one. Only this widest set gains from prefetching columns. */
#define has_masks_scalar 0

OP double splat_scalar(double x) { return x; }
OP double first_lane_scalar(double v) { return v; }

/* Loads and stores need no alignment. A load is volatile: shuffled by the compiler, loads stream at half the speed. */
OP double load_scalar(const double *p) { return *(const volatile double *)p; }
OP double load_floats_scalar(const float *p) { return *p; }
OP void store_scalar(double *p, double v) { *p = v; }

/* Reads p[0], p[step], and so on. */
OP double gather_scalar(const double *p, int64_t step) {
  UNUSED(step);
  return *p;
}

/* The first `count` lanes, at least one. No other element is touched, and the other lanes load as zero. */
OP double load_first_scalar(const double *p, int count) {
  UNUSED(count);
  return *p;
}
OP void store_first_scalar(double *p, int count, double v) {
  UNUSED(count);
  *p = v;
}

/* An aligned store past the cache, which spares reading the line that it replaces. A fence follows the last one. */
OP void stream_scalar(double *p, double v) { *p = v; }
OP void fence_scalar(void) {}

OP double reverse_scalar(double v) { return v; }

/* Moves each lane up by fewer places than there are lanes, and the last ones round to the start. */
OP double rotate_scalar(double v, int by) {
  UNUSED(by);
  return v;
}

/* Transposes a square of vectors in place. */
OP void transpose_scalar(double *v) { UNUSED(v); }

/* All ones in the lanes where a < b, and zeros in the others. */
OP double less_scalar(double a, double b) { return from_bits(a < b ? UINT64_MAX : 0); }

/* Moves the lowest twelve bits of each lane to the places of its sign and exponent, and back. Zeros follow them. */
OP double to_exponent_scalar(double v) { return from_bits(to_bits(v) << 52); }
OP double from_exponent_scalar(double v) { return from_bits(to_bits(v) >> 52); }

OP double bit_and_scalar(double a, double b) { return from_bits(to_bits(a) & to_bits(b)); }
OP double bit_or_scalar(double a, double b) { return from_bits(to_bits(a) | to_bits(b)); }
OP double bit_xor_scalar(double a, double b) { return from_bits(to_bits(a) ^ to_bits(b)); }
OP double abs_scalar(double v) { return from_bits(magnitude(v)); }
OP double sqrt_scalar(double v) { return square_root(v); }

/* a*b + c, fused where the instruction set can. */
OP double muladd_scalar(double a, double b, double c) { return a * b + c; }

/* The lesser and the greater in each lane. Which they give beside a NaN is unspecified. */
OP double min_scalar(double a, double b) { return a < b ? a : b; }
OP double max_scalar(double a, double b) { return a > b ? a : b; }

/* max(largest, |v|) in each lane, where any NaN wins. `largest` is an earlier result or zero. */
OP double max_abs_scalar(double largest, double v) { return max_abs(largest, v); }

/* Whether any lane holds something other than 0 or -0. */
OP int any_non_zero_scalar(double v) { return magnitude(v) != 0; }

/* Adds the lanes by halves. Rotating them changes no bit of this sum, so a kernel may align its loads. */
OP double sum_scalar(double v) { return v; }

/* The largest absolute value of any lane, where any NaN wins. */
OP double largest_scalar(double v) { return abs_scalar(v); }

#undef OP

/*
 * Reduces a view to one number: its largest absolute value, its sum of absolute values, or its sum of squares.
 * Included after vector.h, once for each instruction set.
 */
#ifndef STRIDED_SHARED_FOLD_H
#define STRIDED_SHARED_FOLD_H

/* One operation, optionally with FOLD_DIFFERENCE (work on x - y) and FOLD_SCALED (multiply by `scale` first). */
enum { FOLD_MAX = 1, FOLD_SUM = 2, FOLD_SQUARES = 4, FOLD_DIFFERENCE = 8, FOLD_SCALED = 16 };

/* Independent sums, to cover the latency of an addition. A power of two. */
#define ACCUMULATORS 4

/* No lane adds more than 512 terms in a row, which bounds the relative error by 6e-14. */
#define FOLD_BLOCK (512 * ACCUMULATORS * W)

/* Whether a plain sum of squares can be trusted. Underflow loses less than 2^-1039 over 2^36 terms. */
static inline int is_trusted(double sum) { return sum > 1e-270 && sum <= DBL_MAX; }

/* The exact factor that brings the squares of an untrusted sum into range. */
static inline double scale_for(double sum) { return sum < 1.0 ? 0x1p600 : 0x1p-600; }

#endif

INLINE vec FN(fold_vector)(int op, vec acc, const double *x, int64_t sx, const double *y, int64_t sy, double scale, int64_t i, lanes part) {
  vec v = op & FOLD_DIFFERENCE ? v_load_halves(x + i * sx, sx, part) : v_load(x + i * sx, sx, part);
  if (op & FOLD_DIFFERENCE) v -= v_load(y + i * sy, sy, part);
  if (op & FOLD_SCALED) v *= scale;
  return op & FOLD_MAX ? v_max_abs(acc, v) : op & FOLD_SUM ? acc + v_abs(v) : v_muladd(v, v, acc);
}

/*
 * The lanes of all accumulators form a ring, and consecutive elements go to consecutive places on it. The address
 * of x decides only where on the ring the first one lands, and the final sum by halves is blind to that.
 */
INLINE double FN(fold_block)(int op, int64_t n, const double *x, int64_t sx, const double *y, int64_t sy, double scale) {
  vec acc[ACCUMULATORS];
  UNROLL for (int k = 0; k < ACCUMULATORS; k++) acc[k] = v_splat(0.0);

  const int lead = v_lead(x, sx);
  int64_t i = 0;
  if (lead) {
    acc[ACCUMULATORS - 1] = FN(fold_vector)(op, acc[0], x, sx, y, sy, scale, 0, PART(lead, min64(n, W - lead)));
    i = W - lead;
  }
  for (; i + ACCUMULATORS * W <= n; i += ACCUMULATORS * W) {
    UNROLL for (int k = 0; k < ACCUMULATORS; k++) acc[k] = FN(fold_vector)(op, acc[k], x, sx, y, sy, scale, i + k * W, WHOLE);
  }
  for (; i + W <= n; i += W) {
    const vec next = FN(fold_vector)(op, acc[0], x, sx, y, sy, scale, i, WHOLE);
    UNROLL for (int k = 1; k < ACCUMULATORS; k++) acc[k - 1] = acc[k];
    acc[ACCUMULATORS - 1] = next;
  }
  if (i < n) acc[0] = FN(fold_vector)(op, acc[0], x, sx, y, sy, scale, i, PART(0, n - i));

  if (op & FOLD_MAX) return v_largest(v_max_abs(v_max_abs(acc[0], acc[2]), v_max_abs(acc[1], acc[3])));
  return v_sum((acc[0] + acc[2]) + (acc[1] + acc[3]));
}

/* Folds `count` lines of n elements, `gap` apart. The blocks' sums are added with their rounding errors carried along. */
INLINE double FN(fold)(int op, int64_t n, int64_t count, int64_t gap, const double *x, int64_t sx, const double *y, int64_t sy, double scale) {
  double total = 0.0, lost = 0.0;
  for (int64_t j = 0; j < count; j++) {
    for (int64_t i = 0; i < n; i += FOLD_BLOCK) {
      const double *from_y = op & FOLD_DIFFERENCE ? y + i * sy : y;
      const double block = FN(fold_block)(op, min64(n - i, FOLD_BLOCK), x + j * gap + i * sx, sx, from_y, sy, scale);
      if (op & FOLD_MAX) {
        total = max_abs(total, block);
      } else {
        const double sum = total + block;
        lost += block - (sum - total);
        total = sum;
      }
    }
  }
  return total <= DBL_MAX ? total + lost : total;
}

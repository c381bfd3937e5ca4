/*
 * Reduces a view to one number: its largest absolute value, its sum of absolute values, or its sum of squares.
 * Included after vector.h, once for each instruction set.
 */
#ifndef STRIDED_SHARED_FOLD_H
#define STRIDED_SHARED_FOLD_H

/* One operation, optionally with FOLD_DIFFERENCE (work on x - y) and FOLD_SCALED (multiply by `scale` first). */
enum { FOLD_MAX = 1, FOLD_SUM = 2, FOLD_SQUARES = 4, FOLD_DIFFERENCE = 8, FOLD_SCALED = 16 };

/*
 * Independent sums, to cover the latency of an addition. A power of two. With narrow vectors, eight make the plain sums
 * of one array up to 1.6 times as fast. The other loops are bound by their loads, and more would only slow short lines.
 */
#define MOST_ACCUMULATORS 8
#define ACCUMULATORS(op) (((op) == FOLD_SQUARES && W < 8) || ((op) == FOLD_SUM && W < 4) ? MOST_ACCUMULATORS : 4)

/* No lane adds more than 512 terms in a row, which bounds the relative error by 6e-14. */
#define FOLD_BLOCK (512 * 4 * W)

/*
 * How far ahead a line prefetches. Asking for the next line gains a fifth in memory across a wide gap, and a little in cache
 * where lines are short. The CPU follows long lines across a gap of a few cache lines, and there a hint only disturbs it.
 */
ALWAYS_INLINE int64_t ahead_of(int64_t n, int64_t count, int64_t gap) { return count > 1 && (gap - n > 32 || n <= 512) ? gap : 0; }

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

/* Moves each of `count` accumulators down by some places, and the first ones round to the end. */
INLINE void FN(turn_ring)(int count, vec *acc, int by) {
  vec old[MOST_ACCUMULATORS];
  UNROLL for (int k = 0; k < count; k++) old[k] = acc[k];
  UNROLL for (int k = 0; k < count; k++) acc[k] = old[(k + by) % count];
}

/* Folds one whole vector into the first accumulator and turns the ring on. Returns the index after that vector. */
INLINE int64_t FN(fold_next)(int op, vec *acc, const double *x, int64_t sx, const double *y, int64_t sy, double scale, int64_t i) {
  acc[0] = FN(fold_vector)(op, acc[0], x, sx, y, sy, scale, i, WHOLE);
  FN(turn_ring)(ACCUMULATORS(op), acc, 1);
  return i + W;
}

/*
 * Folds n elements into one vector. `ahead` comes from ahead_of.
 * The lanes of all accumulators form a ring, and consecutive elements go to consecutive places on it. The address
 * of x decides only where on the ring the first one lands, and a sum by halves is blind to that.
 */
INLINE vec FN(fold_block)(int op, int64_t n, int64_t ahead, const double *x, int64_t sx, const double *y, int64_t sy, double scale) {
  const int count = ACCUMULATORS(op), lead = v_lead(x, sx), half = WEAVES(sx) ? count * W / 2 : 0;
  vec acc[MOST_ACCUMULATORS];
  UNROLL for (int k = 0; k < count; k++) acc[k] = v_splat(0.0);

  int64_t i = 0, j = 0;
  if (lead) {
    acc[count - 1] = FN(fold_vector)(op, acc[0], x, sx, y, sy, scale, 0, PART(lead, min64(n, W - lead)));
    i = W - lead;
  }
  /* In a sum the accumulators change places with the woven halves, so each element keeps its place on the ring. */
  const int follows = half && !(op & FOLD_MAX);
  const int64_t runs = max64(n - i, 0) & -(count * W);
  NO_UNROLL for (; j < runs; j = NEXT_RUN(j, count * W, half)) {
    if (half && !IS(ahead, 0)) prefetch(x + i + j, ahead);
    UNROLL for (int k = 0; k < count; k++) acc[k] = FN(fold_vector)(op, acc[k], x, sx, y, sy, scale, i + WOVEN(j, k * W, half), WHOLE);
    if (follows) FN(turn_ring)(count, acc, count / 2);
  }
  if (follows && j != runs) FN(turn_ring)(count, acc, count / 2);
  i += runs;

  /* A loop over the last few vectors would bring a steady stride back, so it is unrolled where the first one weaves. */
  if (half) {
    UNROLL for (int k = 1; k < count; k++) if (i + W <= n) i = FN(fold_next)(op, acc, x, sx, y, sy, scale, i);
  } else {
    NO_UNROLL while (i + W <= n) i = FN(fold_next)(op, acc, x, sx, y, sy, scale, i);
  }
  if (i < n) acc[0] = FN(fold_vector)(op, acc[0], x, sx, y, sy, scale, i, PART(0, n - i));

  UNROLL for (int k = 0; k < count - 4; k++) acc[k] += acc[k + 4];
  if (op & FOLD_MAX) return v_max_abs(v_max_abs(acc[0], acc[2]), v_max_abs(acc[1], acc[3]));
  return (acc[0] + acc[2]) + (acc[1] + acc[3]);
}

/*
 * Folds `count` lines of n > 0 elements, `gap` apart. The blocks' sums are added with their rounding errors carried along,
 * lane by lane: the address of x turns the lanes of every block alike.
 */
INLINE double FN(fold)(int op, int64_t n, int64_t count, int64_t gap, const double *x, int64_t sx, const double *y, int64_t sy, double scale) {
  vec total = v_splat(0.0), lost = total;
  NO_UNROLL for (int64_t j = 0; j < count; j++) {
    int64_t i = 0;
    do {
      const double *from_y = op & FOLD_DIFFERENCE ? y + i * sy : y;
      const vec block = FN(fold_block)(op, min64(n - i, FOLD_BLOCK), ahead_of(n, count, gap), x + j * gap + i * sx, sx, from_y, sy, scale);
      const vec sum = op & FOLD_MAX ? v_max_abs(total, block) : total + block;
      lost += block - (sum - total);
      total = sum;
    } while ((i += FOLD_BLOCK) < n);
  }
  if (op & FOLD_MAX) return v_largest(total);
  const double sum = v_sum(total);
  return sum <= DBL_MAX ? sum + v_sum(lost) : sum;
}

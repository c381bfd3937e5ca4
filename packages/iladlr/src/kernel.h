#include "strided/shared/vector.h"

/* Vectors that share one test. Eight keep the loop bound by its loads. */
#define GROUP 8

/* A line shorter than this is not worth a loop of its own. */
#define SHORT 8

/* How fast bands grow. The columns of a lower band would be too short to stream from memory. */
#define BAND 8192

/* Whether any of the count*W elements from p[i*step] on is non-zero. A `swap` of W takes each pair of vectors in reverse. */
INLINE int FN(any)(int count, const double *p, int64_t step, int64_t i, int64_t swap) {
  vec_bits bits = v_to_bits(v_splat(0.0));
  UNROLL for (int k = count - 1; k >= 0; k--) {
    const double *first = p + (i + WOVEN(swap, k * W, W)) * step;
    bits |= v_to_bits(step == -1 ? v_load(first - (W - 1), 1, WHOLE) : v_load(first, step, WHOLE));
  }
  return v_any(bits);
}

/* Drops zeros from the end, a group or a vector at a time. Vectors may overlap, so none need be partial. */
INLINE int64_t FN(last_in_line)(int64_t n, const double *p, int64_t step) {
  if (n >= W && !FN(any)(1, p, step, n - W, 0)) {
    n -= v_lead(p + (n - 1) * step, step) + 1;
    NO_UNROLL for (int64_t swap = 0; n >= GROUP * W && !FN(any)(GROUP, p, step, n - GROUP * W, swap); n -= GROUP * W) {
      if (WEAVES(step)) swap ^= W;
    }
    while (n >= W && !FN(any)(1, p, step, n - W, 0)) n -= W;
    if (n < W && !FN(any)(1, p, step, 0, 0)) return -1;
  }
  while (n > 0 && p[(n - 1) * step] == 0.0) n--;
  return n - 1;
}

/* The index of the last non-zero among n elements, or -1. */
INLINE int64_t FN(last_non_zero)(int64_t n, const double *p, int64_t step) {
  if (step == 1) return FN(last_in_line)(n, p, 1);
  if (step == -1) return FN(last_in_line)(n, p, -1);
  return FN(last_in_line)(n, p, step);
}

/* The last non-zero row in [top, end), or top - 1, walking along rows. */
KERNEL int64_t FN(by_rows)(int64_t top, int64_t end, int64_t N, const double *A, int64_t s1, int64_t s2) {
  int64_t row = end - 1;
  while (row >= top && FN(last_non_zero)(N, A + row * s1, s2) < 0) row--;
  return row;
}

/* The same, walking up columns. Each find raises `top`, so later columns are searched only below it. */
INLINE int64_t FN(by_columns)(int64_t top, int64_t end, int64_t N, const double *A, int64_t s1, int64_t s2) {
  for (; N > 0 && end - top >= SHORT; N--) top += FN(last_non_zero)(end - top, A + top * s1 + (N - 1) * s2, s1) + 1;
  return N > 0 ? FN(by_rows)(top, end, N, A, s1, s2) : top - 1;
}

KERNEL int64_t FN(last_row)(int64_t M, int64_t N, const double *A, int64_t s1, int64_t s2) {
  if (s1 == N * s2) {
    /* Rows without gaps are one line. */
    const int64_t last = FN(last_non_zero)(M * N, A, s2);
    return last < 0 ? -1 : last / N;
  }
  if (M < SHORT || (N >= SHORT && !runs_down(M, N, s1, s2))) return FN(by_rows)(0, M, N, A, s1, s2);
  /* Bands of growing height, from the bottom, keep a low answer from costing a walk over the whole matrix. */
  for (int64_t end = M, height = 1; end > 0; end -= height, height *= BAND) {
    const int64_t top = max64(end - height, 0), row = FN(by_columns)(top, end, N, A, s1, s2);
    if (row >= top) return row;
  }
  return -1;
}

#ifdef MORE_ISAS
#include "kernel.h"
#endif

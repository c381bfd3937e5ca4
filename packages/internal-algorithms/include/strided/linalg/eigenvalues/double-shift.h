/* The QR iteration with two shifts at a time. Francis, "The QR transformation", 1961 and 1962. */
#ifndef STRIDED_LINALG_DOUBLE_SHIFT_H
#define STRIDED_LINALG_DOUBLE_SHIFT_H

#include "strided/linalg/eigenvalues/bulge.h"
#include "strided/linalg/spectral/rotation.h"

/* Sweeps without a new eigenvalue: between exceptional shifts, until any rounding error counts as zero, and in all. */
#define EXCEPTIONAL_EVERY 10
#define LENIENT_FROM 20
#define MOST_STALLED_SWEEPS 1000

/* Rotates rows and columns k and k + 1, which lie within a diagonal block of the Schur form. */
SHARED void rotate_schur(int isa, const schur *s, range within, int64_t k, rotation r) {
  const range reach = reach_of(s, within.first, within.first + within.count - 1);
  const view rows = columns_of(s->H, within.first, reach.first + reach.count - within.first);
  rotate_columns(isa, transposed(rows), k, k + 1, r);
  rotate_columns(isa, rows_of(s->H, reach.first, within.first + within.count - reach.first), k, k + 1, r);
  rotate_columns(isa, s->Z, k, k + 1, r);
}

/* Makes the 2 by 2 block at j triangular if its eigenvalues are real, by turning an eigenvector into the first axis. */
static inline void split_if_real(int isa, const schur *s, int64_t j) {
  const shift_pair pair = shifts_of_block(s->H, j);
  if (discriminant(pair) < 0.0) return;
  rotate_schur(isa, s, (range){j, 2}, j, make_rotation(farther_offset(pair), *at(s->H, j + 1, j)));
  *at(s->H, j + 1, j) = 0.0;
}

/* The eigenvalues of the last 2 by 2 block. If they are real, the one nearer to the corner serves twice. */
static inline shift_pair corner_shifts(view H, int64_t last) {
  const shift_pair pair = shifts_of_block(H, last - 1);
  if (discriminant(pair) <= 0.0) return pair;
  const double nearer = pair.d - pair.bc / farther_offset(pair);
  return (shift_pair){nearer, nearer, 0.0};
}

/* Brings the rows from `top` to `last`, which no element ties to the others, to Schur form. Gives 1 at its cap. */
SHARED int64_t double_shift(int isa, const schur *s, int64_t top, int64_t last) {
  for (int64_t stalled = 0; last >= top;) {
    const int64_t first = start_of_block(s->H, last, stalled < LENIENT_FROM ? NEGLIGIBLE : DBL_EPSILON);
    if (first >= last - 1) {
      if (first < last) split_if_real(isa, s, first);
      last = first - 1;
      stalled = 0;
      continue;
    }
    if (++stalled > MOST_STALLED_SWEEPS) return 1;
    const shift_pair shifts = stalled % EXCEPTIONAL_EVERY ? corner_shifts(s->H, last)
                                                          : exceptional_shifts(s->H, last, stalled / EXCEPTIONAL_EVERY);
    for (int64_t k = first; k < last; k++) {
      bulge_step h;
      chase(isa, &s->H, first, last, &shifts, k, reach_of(s, first, last), &h);
      if (s->Z.rows > 0) ON(isa, reflect_three)(&h, 1, s->Z.data, s->Z.rows, s->Z.across);
    }
  }
  return 0;
}

#endif

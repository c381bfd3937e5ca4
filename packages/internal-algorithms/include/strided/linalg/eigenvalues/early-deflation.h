/*
 * Takes a window at the bottom of the matrix to Schur form. The element that ties it to the rest becomes a column, the
 * spike, and an eigenvalue whose part of that is negligible has converged. The others are good shifts.
 * Braman, Byers and Mathias, "The multishift QR algorithm, part II: aggressive early deflation", 2002.
 */
#ifndef STRIDED_LINALG_EARLY_DEFLATION_H
#define STRIDED_LINALG_EARLY_DEFLATION_H

#include "strided/linalg/eigenvalues/hessenberg.h"
#include "strided/linalg/eigenvalues/swap-blocks.h"

#define LARGEST_WINDOW 72
#define WINDOW_WORKSPACE (3 * padded_size(LARGEST_WINDOW + 1, LARGEST_WINDOW + 1))

/* The converged eigenvalues lie near the bottom, so the search ends after this many blocks that have not converged. */
#define MOST_MISSES 8

/* The rows of the diagonal block that ends just before `end`, and starts no higher than `top`. */
static inline int64_t block_size(view T, int64_t top, int64_t end) {
  return end - 2 >= top && *at(T, end - 1, end - 2) != 0.0 ? 2 : 1;
}

/* Moves blocks that have not converged to the top of the window, and gives the first row of those that have. */
static inline int64_t sort_window(context c, const schur *w, double tie) {
  int64_t end = w->H.rows;
  for (int64_t top = 0, misses = 0; top < end && misses < MOST_MISSES;) {
    const int64_t size = block_size(w->H, top, end);
    const int64_t j = end - size;
    const double spike = absolute(tie) * max_abs(*at(w->Z, 0, j), *at(w->Z, 0, end - 1));
    const double imaginary_size = size == 2 ? square_root(absolute(shifts_of_block(w->H, j).bc)) : 0.0;
    if (spike <= max_abs(NEGLIGIBLE, DBL_EPSILON * (absolute(*at(w->H, j, j)) + imaginary_size))) {
      end = j;
      continue;
    }
    for (int64_t place = j; place > top;) {
      const int64_t above = block_size(w->H, top, place);
      place -= above;
      if (!swap_blocks(c, w, place, above, size)) return end;
    }
    top += size;
    misses++;
  }
  return end;
}

/* Pairs the eigenvalues of T's first `end` rows, and gives the number of pairs. */
static inline int64_t collect_shifts(view T, int64_t end, int64_t most, shift_pair *shifts) {
  int64_t count = 0;
  for (int64_t j = 0, single = -1; j < end && count < most; j++) {
    if (j + 1 < end && *at(T, j + 1, j) != 0.0) {
      shifts[count++] = shifts_of_block(T, j++);
    } else if (single < 0) {
      single = j;
    } else {
      shifts[count++] = (shift_pair){*at(T, single, single), *at(T, j, j), 0.0};
      single = -1;
    }
  }
  return count;
}

/* C := C*Q, some rows at a time. */
SHARED void multiply_in_place(context c, view C, view Q) {
  const int64_t most = 384;
  double *room = take(&c, most * Q.rows);
  c.threads = 1;
  for (int64_t i = 0; i < C.rows; i += most) {
    const view part = rows_of(C, i, min64(C.rows - i, most));
    const view old = runs_down(C) ? dense(room, part.rows, Q.rows) : transposed(dense(room, Q.rows, part.rows));
    copy(c.isa, part, old);
    multiply(c, 1.0, old, Q, 0.0, part);
  }
}

/*
 * The window is the last n rows of the block from `first` to `last`. Gives the rows that have converged. `pairs` is
 * the most shifts wanted, and becomes the number found.
 */
static inline int64_t deflate_early(context c, const schur *s, int64_t first, int64_t last, int64_t n,
                                    shift_pair *shifts, int64_t *pairs) {
  const int64_t top = last - n + 1;
  ASSERT(top > first && n <= LARGEST_WINDOW);
  /* The window has one more column on its left, for the spike, and a row of zeros on top to make it square. */
  const view T = take_padded(&c, n + 1, n + 1);
  const view Q = take_padded(&c, n, n + 1);
  const schur window = {from(T, 1, 1), from(Q, 0, 1)};
  const double tie = *at(s->H, top, top - 1);
  clear(c.isa, with_padding(T));
  copy(c.isa, block(s->H, top, top, n, n), window.H);
  set_identity(c.isa, window.Z);
  const int has_failed = double_shift(c.isa, &window, 0, n - 1) != 0;
  const int64_t end = has_failed ? n : sort_window(c, &window, tie);
  *pairs = has_failed ? 0 : collect_shifts(window.H, end, *pairs, shifts);
  if (end == n) return 0;

  for (int64_t i = 0; i < end; i++) *at(T, i + 1, 0) = tie * *at(window.Z, 0, i);
  reduce_to_hessenberg(c, T, Q, 0);
  copy(c.isa, from(T, 1, 0), block(s->H, top, top - 1, n, n + 1));
  const range reach = reach_of(s, first, last);
  multiply_in_place(c, block(s->H, reach.first, top, top - reach.first, n), window.Z);
  multiply_in_place(c, transposed(block(s->H, top, last + 1, n, reach.first + reach.count - last - 1)), window.Z);
  multiply_in_place(c, columns_of(s->Z, top, n), window.Z);
  return n - end;
}

#endif

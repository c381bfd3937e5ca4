/*
 * The QR iteration with many shifts at once. A chain of small bulges moves down together, a window at a time. The steps
 * are recorded, and then repeated on the rest of the matrix in strips that stay in the first-level cache.
 * Braman, Byers and Mathias, "The multishift QR algorithm, part I", 2002.
 */
#ifndef STRIDED_LINALG_MULTISHIFT_H
#define STRIDED_LINALG_MULTISHIFT_H

#include "strided/linalg/eigenvalues/early-deflation.h"

/* A smaller block is as fast with two shifts. */
#define MULTISHIFT_FROM 120

#define MOST_BULGES (LARGEST_WINDOW / 3)

/* Rows from one bulge to the next, which keeps them from touching, and the rows that the chain moves in a window. */
#define BULGE_SPACING 4
#define CHAIN_ADVANCE 48

#define STRIP_ROWS 32

/* Rounds without a new eigenvalue between exceptional shifts. After four times as many, the double shift takes over. */
#define MOST_STALLED_ROUNDS 5

/* Applies the steps from the right to C, whose columns are those of the window. */
SHARED void repeat_steps(context c, const bulge_step *steps, int64_t count, view C) {
  double *room = take(&c, STRIP_ROWS * C.columns);
  for (int64_t i = 0; i < C.rows; i += STRIP_ROWS) {
    const view part = rows_of(C, i, min64(C.rows - i, STRIP_ROWS));
    const view strip = {room, part.rows, part.columns, 1, STRIP_ROWS};
    copy(c.isa, part, strip);
    ON(c.isa, reflect_three)(steps, count, room, part.rows, STRIP_ROWS);
    copy(c.isa, strip, part);
  }
}

static inline void chase_chain(context c, const schur *s, int64_t first, int64_t last, const shift_pair *shifts,
                               int64_t bulges) {
  const range reach = reach_of(s, first, last);
  const int64_t width = BULGE_SPACING * bulges + CHAIN_ADVANCE;
  bulge_step *steps = (bulge_step *)take(&c, bulges * width * (int64_t)(sizeof(bulge_step) / sizeof(double)));
  /* The next step of each bulge. One that has reached `last` has left the matrix. */
  int64_t next[MOST_BULGES];
  for (int64_t b = 0; b < bulges; b++) next[b] = first;

  while (next[bulges - 1] < last) {
    const int64_t top = next[bulges - 1];
    const int64_t end = min64(top + width, last + 1);
    const range window = {top, end - top};
    int64_t count = 0;
    for (int64_t b = 0; b < bulges; b++) {
      /* A step touches three rows below its own, which must be in the window, and clear of the bulge ahead. */
      int64_t limit = end > last ? last : end - 3;
      if (b > 0 && next[b - 1] < last) limit = next[b - 1] - BULGE_SPACING + 1;
      for (; next[b] < limit; next[b]++, count++) {
        chase(c.isa, &s->H, first, last, shifts + b, next[b], window, steps + count);
        steps[count].place -= (int32_t)top;
      }
    }
    repeat_steps(c, steps, count, block(s->H, reach.first, top, top - reach.first, window.count));
    repeat_steps(c, steps, count, transposed(block(s->H, top, end, window.count, reach.first + reach.count - end)));
    repeat_steps(c, steps, count, columns_of(s->Z, top, window.count));
  }
}

/* Brings a Hessenberg working copy to real Schur form. It needs WINDOW_WORKSPACE. Gives 1 if it reaches a cap. */
static inline int64_t to_schur_form(context c, const schur *s) {
  for (int64_t last = s->H.rows - 1, stalled = 0; last >= 0;) {
    const int64_t first = start_of_block(s->H, last, NEGLIGIBLE);
    const int64_t size = last - first + 1;
    if (size < MULTISHIFT_FROM || stalled > 4 * MOST_STALLED_ROUNDS) {
      if (double_shift(c.isa, s, first, last)) return 1;
      last = first - 1;
      stalled = 0;
      continue;
    }
    const int64_t window = min64(24 + size / 16, LARGEST_WINDOW);
    shift_pair shifts[MOST_BULGES];
    int64_t pairs = window / 3;
    const int64_t converged = deflate_early(c, s, first, last, window, shifts, &pairs);
    if (double_shift(c.isa, s, last - converged + 1, last)) return 1;
    last -= converged;
    stalled = converged > 0 ? 0 : stalled + 1;
    if (stalled % MOST_STALLED_ROUNDS == MOST_STALLED_ROUNDS - 1) {
      for (int64_t b = 0; b < pairs; b++) shifts[b] = exceptional_shifts(s->H, last - 2 * b, stalled + b);
    }
    /* Where many eigenvalues have just converged, another window gains more than a sweep would. */
    if (pairs > 0 && 6 * converged < window) chase_chain(c, s, first, last, shifts, pairs);
  }
  return 0;
}

#endif

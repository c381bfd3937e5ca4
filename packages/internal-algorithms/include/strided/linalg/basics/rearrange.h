/*
 * Turns a row-major matrix without gaps into a column-major one, in its own cells. Each strip of rows is transposed by
 * itself, which leaves every column in pieces, and the pieces are then put in order.
 */
#ifndef STRIDED_LINALG_REARRANGE_H
#define STRIDED_LINALG_REARRANGE_H

#include "strided/linalg/basics/copy.h"
#include "strided/linalg/basics/lines.h"
#include "strided/shared/context.h"

/* The rows of a strip, and so the length of a piece. A strip of the most columns fits the scratch. */
#define PIECE 128
#define MOST_REARRANGED_COLUMNS 1024

/* Piece j of strip s lies at place s*n + j, and belongs at j*strips + s. Each cycle of that permutation moves once. */
static inline void order_pieces(context c, double *pieces, int64_t strips, int64_t n) {
  double *held = take(&c, PIECE);
  double *is_filled = take_zeros(&c, strips * n);
  for (int64_t start = 0; start < strips * n; start++) {
    if (is_filled[start] != 0.0) continue;
    copy_line(c.isa, PIECE, pieces + start * PIECE, held);
    for (int64_t place = start; is_filled[place] == 0.0;) {
      const int64_t source = place % strips * n + place / strips;
      copy_line(c.isa, PIECE, source == start ? held : pieces + source * PIECE, pieces + place * PIECE);
      is_filled[place] = 1.0;
      place = source;
    }
  }
}

/* Moves adjacent columns of whole pieces apart, to their places in A. The last piece goes first, so none is lost. */
static inline void spread_columns(context c, int64_t strips, view A) {
  double *held = take(&c, PIECE);
  for (int64_t k = strips * A.columns - 1; k >= strips; k--) {
    copy_line(c.isa, PIECE, A.data + k * PIECE, held);
    copy_line(c.isa, PIECE, held, at(A, k % strips * PIECE, k / strips));
  }
}

/* Gives the new view. For the time of the call, it needs a double of workspace for each piece. */
static inline view rearrange_by_columns(context c, view A) {
  ASSERT(is_row_after_row(A) && A.columns <= MOST_REARRANGED_COLUMNS);
  const int64_t n = A.columns;
  const int64_t strips = A.rows / PIECE;
  const view strip = dense(take(&c, PIECE * n), PIECE, n);
  for (int64_t s = 0; s < strips; s++) {
    copy(c.isa, rows_of(A, s * PIECE, PIECE), strip);
    copy_line(c.isa, PIECE * n, strip.data, at(A, s * PIECE, 0));
  }
  order_pieces(c, A.data, strips, n);

  /* The rows past the last whole strip are set aside, while the columns make room for them. */
  const view by_columns = dense(A.data, A.rows, n);
  const view rest = rows_of(strip, 0, A.rows % PIECE);
  if (rest.rows == 0) return by_columns;
  copy(c.isa, from(A, strips * PIECE, 0), rest);
  spread_columns(c, strips, by_columns);
  copy(c.isa, rest, from(by_columns, strips * PIECE, 0));
  return by_columns;
}

#endif

/* A matrix or vector in someone else's memory, and the other views of it that cost nothing. */
#ifndef STRIDED_SHARED_VIEW_H
#define STRIDED_SHARED_VIEW_H

#include "strided/shared/numbers.h"

/* Element (i, j) is data[i*down + j*across]. A vector is one column. An input's view is never written through. */
typedef struct {
  real *data;
  int64_t rows, columns, down, across;
} view;

/* Some neighbouring rows or columns. */
typedef struct {
  int64_t first, count;
} range;

ALWAYS_INLINE real *at(view A, int64_t i, int64_t j) { return A.data + (i * A.down + j * A.across); }
ALWAYS_INLINE int is_empty(view A) { return A.rows <= 0 || A.columns <= 0; }

/* A column-major matrix without gaps. */
ALWAYS_INLINE view dense(real *data, int64_t rows, int64_t columns) { return (view){data, rows, columns, 1, rows}; }

/* The block whose first element is (i, j). An empty one keeps A's address, since its own may lie outside the array. */
ALWAYS_INLINE view block(view A, int64_t i, int64_t j, int64_t rows, int64_t columns) {
  ASSERT(rows <= 0 || columns <= 0 || (i >= 0 && j >= 0 && i + rows <= A.rows && j + columns <= A.columns));
  return (view){rows > 0 && columns > 0 ? at(A, i, j) : A.data, rows, columns, A.down, A.across};
}

ALWAYS_INLINE view rows_of(view A, int64_t first, int64_t count) { return block(A, first, 0, count, A.columns); }
ALWAYS_INLINE view columns_of(view A, int64_t first, int64_t count) { return block(A, 0, first, A.rows, count); }

/* All that lies from (i, j) down and to the right. */
ALWAYS_INLINE view from(view A, int64_t i, int64_t j) { return block(A, i, j, A.rows - i, A.columns - j); }

ALWAYS_INLINE view transposed(view A) { return (view){A.data, A.columns, A.rows, A.across, A.down}; }

/* A or its transpose, whichever has at least as many rows as columns. */
ALWAYS_INLINE view upright(view A) { return A.rows >= A.columns ? A : transposed(A); }

/* These two and `reversed` take a view that is not empty. */
ALWAYS_INLINE view upside_down(view A) { return (view){at(A, A.rows - 1, 0), A.rows, A.columns, -A.down, A.across}; }
ALWAYS_INLINE view mirrored(view A) { return transposed(upside_down(transposed(A))); }

/* Read backwards, an upper triangle is a lower one. */
ALWAYS_INLINE view reversed(view A) { return mirrored(upside_down(A)); }

/*
 * Whether the elements of a column lie closer together than those of a row,
 * so that an inner loop should run down it.
 */
ALWAYS_INLINE int runs_down(view A) { return A.columns == 1 || (A.rows > 1 && abs64(A.down) <= abs64(A.across)); }

/* A view's elements with both strides >= 0, for work that does not care about the order of rows or columns. */
ALWAYS_INLINE view forward(view A) {
  if (A.down < 0) A = upside_down(A);
  return A.across < 0 ? mirrored(A) : A;
}

/* A view's elements with columns that run through memory. Without gaps they are one column. */
ALWAYS_INLINE view in_memory_order(view A) {
  A = forward(runs_down(A) ? A : transposed(A));
  return A.across == A.rows * A.down ? (view){A.data, A.rows * A.columns, 1, A.down, 0} : A;
}

/* Whether a matrix is row-major, without gaps. */
ALWAYS_INLINE int is_row_after_row(view A) { return A.across == 1 && A.down == A.columns; }

/* Whether no two elements share a cell, judged simply: one dimension steps over the whole of the other. */
ALWAYS_INLINE int is_spread_out(view A) {
  A = in_memory_order(A);
  return (A.down > 0 || A.rows == 1) && (A.columns == 1 || A.across > (A.rows - 1) * A.down);
}

#endif

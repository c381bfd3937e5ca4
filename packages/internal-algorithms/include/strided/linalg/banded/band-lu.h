/*
 * A = P*L*U for a band matrix, with partial pivoting. As in LAPACK, a swap leaves the earlier columns of L alone, so
 * that L stays within the band. The pivots are a private copy, so they can be trusted as indices.
 */
#ifndef STRIDED_LINALG_BAND_LU_H
#define STRIDED_LINALG_BAND_LU_H

#include "strided/linalg/banded/band-matrix.h"
#include "strided/linalg/solve/lu.h"

/* From this many diagonals below the main one, panels and the multiply are faster than one column at a time. */
#define BAND_PANELS_FROM 24
#define BAND_PANEL 24

/* Columns that are factored in one copy. The copy also holds those that they update. */
#define BAND_CHUNK (20 * BAND_PANEL)

/* The row of the first largest of a column's elements, or of the first NaN. */
ALWAYS_INLINE int64_t first_largest(view x) {
  int64_t best = 0;
  uint64_t largest = magnitude(*x.data);
  for (int64_t i = 1; i < x.rows && largest <= INFINITY_BITS; i++) {
    const uint64_t size = magnitude(*at(x, i, 0));
    if (size > largest) {
      largest = size;
      best = i;
    }
  }
  return best;
}

static inline int64_t band_lu_by_columns(int isa, band_matrix M, int32_t *pivots) {
  const view A = M.A;
  int64_t status = 0;
  /* No row so far has an element from this column on. */
  int64_t end = 0;
  for (int64_t j = 0; j < A.columns; j++) {
    const int64_t below = min64(M.lower, A.rows - 1 - j);
    const int64_t row = j + first_largest(block(A, j, j, below + 1, 1));
    const double pivot = *at(A, row, j);
    pivots[j] = (int32_t)row;
    if (pivot == 0) {
      if (!status) status = j + 1;
      continue;
    }
    end = max64(end, min64(row + M.upper + 1, A.columns));
    for (int64_t k = j; row != j && k < end; k++) swap_elements(at(A, j, k), at(A, row, k));
    for (int64_t i = j + 1; i <= j + below; i++) *at(A, i, j) /= pivot;
    const view rest = block(A, j + 1, j + 1, below, end - j - 1);
    subtract_outer(isa, block(A, j + 1, j, below, 1), block(A, j, j + 1, 1, rest.columns), rest);
  }
  return status;
}

/* Copies a band between two views of one shape. The columns that hold all of it are a rectangle in storage. */
SHARED void copy_band(int isa, band b, view A, view to) {
  const int64_t first = min64(-b.low, A.columns);
  const int64_t end = max64(min64(A.rows - b.high, A.columns), first);
  for (int64_t j = 0; j < A.columns; j++) {
    if (j < first || j >= end) copy(isa, column_in(b, A, j), column_in(b, to, j));
  }
  if (first == end) return;
  const int64_t height = b.high - b.low + 1;
  copy(isa, (view){at(A, 0, first), height, end - first, A.down, A.across + A.down},
       (view){at(to, 0, first), height, end - first, to.down, to.across + to.down});
}

/* Factors a panel, the first columns of A, and updates those before `*end`. Zeros pad the band to a rectangle. */
SHARED int64_t band_lu_panel(context c, view A, int64_t width, int64_t upper, int32_t *pivots, int64_t *end) {
  const int64_t status = lu_recursive(c, columns_of(A, 0, width), pivots);
  for (int64_t k = 0; k < width; k++) *end = max64(*end, min64(pivots[k] + upper + 1, A.columns));
  if (*end > width) lu_update(c, A, pivots, (range){0, width}, (range){width, *end - width});
  /* Undoing the swaps in the earlier columns brings L back into the band. */
  for (int64_t k = width - 1; k > 0; k--) {
    for (int64_t j = 0; j < k; j++) swap_elements(at(A, k, j), at(A, pivots[k], j));
  }
  return status;
}

/* The shape of the copy: column-major, with a panel's width of zeros above and below the band. */
static inline view band_copy_shape(band_matrix M) {
  const int64_t height = 2 * M.lower + M.upper + 1 + 2 * BAND_PANEL;
  return dense(0, height, min64(BAND_CHUNK + M.lower + M.upper, M.A.columns));
}

static inline int64_t band_lu_by_panels(context c, band_matrix M, int32_t *pivots) {
  const int64_t n = M.A.columns;
  view storage = band_copy_shape(M);
  storage.data = take_workspace(&c, storage.rows * storage.columns);
  clear(c.isa, storage);
  int64_t status = 0;
  int64_t end = 0;
  for (int64_t first = 0; first < n; first += BAND_CHUNK) {
    const int64_t columns = min64(storage.columns, n - first);
    const view part = block(M.A, first, first, min64(columns + M.lower, n - first), columns);
    const view near = {at(storage, BAND_PANEL + M.lower + M.upper, 0), part.rows, columns, 1, storage.rows - 1};
    copy_band(c.isa, factors_band(M), part, near);
    for (int64_t j = 0; j < min64(BAND_CHUNK, columns); j += BAND_PANEL) {
      const int64_t width = min64(BAND_PANEL, columns - j);
      const view rest = block(near, j, j, min64(width + M.lower, near.rows - j), columns - j);
      int32_t *own = pivots + first + j;
      const int64_t zero = band_lu_panel(c, rest, width, M.upper, own, &end);
      if (zero && !status) status = first + j + zero;
      for (int64_t k = 0; k < width; k++) own[k] += (int32_t)(first + j);
      /* It counts from the next panel's first column. */
      end -= width;
    }
    copy_band(c.isa, factors_band(M), near, part);
  }
  return status;
}

/* The doubles of workspace that `band_lu` needs. */
static inline int64_t band_lu_workspace(band_matrix M) {
  const view storage = band_copy_shape(M);
  return M.lower < BAND_PANELS_FROM ? 0 : storage.rows * storage.columns;
}

/* Gives the first zero pivot, counted from 1, or 0. */
static inline int64_t band_lu(context c, band_matrix M, int32_t *pivots) {
  const band filled = {-M.lower - M.upper, -M.upper - 1};
  for (int64_t j = 0; j < M.A.columns; j++) {
    const view column = column_in(filled, M.A, j);
    for (int64_t i = 0; i < column.rows; i++) *at(column, i, 0) = 0.0;
  }
  return M.lower < BAND_PANELS_FROM ? band_lu_by_columns(c.isa, M, pivots) : band_lu_by_panels(c, M, pivots);
}

#endif

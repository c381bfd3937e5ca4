/* Copies between layouts. */
#ifndef STRIDED_LINALG_COPY_H
#define STRIDED_LINALG_COPY_H

#include "strided/shared/access.h"

/* The processor does not foresee the short rows of a panel. They are asked for this many rows ahead. */
#define ROWS_AHEAD 16

/* Columns that are transposed at a time, so that the cache holds a line of each. */
#define TRANSPOSED_COLUMNS 256

#define KERNELS "strided/linalg/basics/kernels/copy.h"
#include "strided/shared/each-isa.h"

static inline void copy_elements(const view *A, const view *to) {
  for (int64_t j = 0; j < A->columns; j++) {
    for (int64_t i = 0; i < A->rows; i++) *at(*to, i, j) = *at(*A, i, j);
  }
}

static inline void transpose_in_parts(int isa, view A, view to) {
  for (int64_t j = 0; j < A.columns; j += TRANSPOSED_COLUMNS) {
    const view part = columns_of(A, j, min64(A.columns - j, TRANSPOSED_COLUMNS));
    const view place = columns_of(to, j, part.columns);
    ON(isa, copy_rows)(&part, &place);
  }
}

/* to := A, for views of one shape. */
SHARED void copy(int isa, view A, view to) {
  ASSERT(A.rows == to.rows && A.columns == to.columns);
  if (is_empty(A)) return;
  if (abs64(to.down) != 1) {
    A = transposed(A);
    to = transposed(to);
  }
  if (to.down == -1) {
    A = upside_down(A);
    to = upside_down(to);
  }
  if (A.across == -1) {
    A = mirrored(A);
    to = mirrored(to);
  }

  if (to.down == 1 && A.down == 1) ON(isa, copy_columns)(&A, &to);
  else if (to.down == 1 && A.across == 1) transpose_in_parts(isa, A, to);
  else copy_elements(&A, &to);
}

/*
 * Packs A into panels two or three vectors high, each column-major: the order in which a tile reads them.
 * Zeros fill as much of a short panel as a tile reads, since stale scratch may hold subnormals, which are slow.
 */
SHARED void pack(int isa, view A, int64_t height, real *packed) {
  const int64_t lanes = ON(isa, lanes);
  const view whole = rows_of(A, 0, A.down == 1 ? (int32_t)A.rows / (int32_t)height * height : 0);
  if (whole.rows > 0) ON(isa, pack_columns)(&whole, height, packed);
  for (int64_t i = whole.rows; i < A.rows; i += height) {
    const view panel = {packed + i * A.columns, min64(A.rows - i, height), A.columns, 1, height};
    for (int64_t row = panel.rows; ON(isa, is_wide) ? row & (lanes - 1) : row < height; row++) {
      for (int64_t k = 0; k < A.columns; k++) *at(panel, row, k) = 0;
    }
    copy(isa, rows_of(A, i, panel.rows), panel);
  }
}

#endif

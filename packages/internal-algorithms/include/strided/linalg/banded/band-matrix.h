/* A band matrix in LAPACK's storage, seen as the matrix that it stands for. */
#ifndef STRIDED_LINALG_BAND_MATRIX_H
#define STRIDED_LINALG_BAND_MATRIX_H

#include "strided/linalg/basics/lines.h"
#include "strided/shared/band.h"

/*
 * Column j of the storage is column j of A, moved up by j. So A is a view too, whose step across is one row less.
 * Only its band may be touched: `lower` diagonals below the main one, and `upper` above. Row swaps fill `lower` more.
 */
typedef struct {
  view A;
  int64_t lower, upper;
} band_matrix;

/* AB has 2*KL + KU + 1 rows. */
static inline band_matrix band_matrix_of(view AB, int64_t KL, int64_t KU) {
  const int64_t n = AB.columns;
  const view A = {n > 0 ? at(AB, KL + KU, 0) : 0, n, n, AB.down, AB.across - AB.down};
  return (band_matrix){A, min64(KL, max64(n - 1, 0)), min64(KU, max64(n - 1, 0))};
}

/* The elements that the factors take. */
ALWAYS_INLINE band factors_band(band_matrix M) { return (band){-M.lower - M.upper, M.lower}; }

/* The part of column j that lies in a band. */
ALWAYS_INLINE view column_in(band b, view A, int64_t j) {
  const range rows = rows_in(b, A, j);
  return block(A, rows.first, j, rows.count, 1);
}

/* From this length a vector kernel repays its call. */
#define LONG_LINE 8

/* C := C - x*y, for a column x and a row y. */
ALWAYS_INLINE void subtract_outer(int isa, view x, view y, view C) {
  if (C.across == 1 && y.across == 1 && C.columns >= LONG_LINE) {
    for (int64_t i = 0; i < C.rows; i++) ON(isa, axpy)(C.columns, -*at(x, i, 0), y.data, at(C, i, 0));
  } else if (C.down == 1 && x.down == 1 && C.rows >= LONG_LINE) {
    for (int64_t j = 0; j < C.columns; j++) ON(isa, axpy)(C.rows, -*at(y, 0, j), x.data, at(C, 0, j));
  } else {
    for (int64_t j = 0; j < C.columns; j++) {
      const double factor = *at(y, 0, j);
      for (int64_t i = 0; i < C.rows; i++) *at(C, i, j) -= *at(x, i, 0) * factor;
    }
  }
}

#endif

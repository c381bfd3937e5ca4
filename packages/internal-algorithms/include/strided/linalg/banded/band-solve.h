/* Solves with the factors of `band_lu`. */
#ifndef STRIDED_LINALG_BAND_SOLVE_H
#define STRIDED_LINALG_BAND_SOLVE_H

#include "strided/linalg/banded/band-matrix.h"
#include "strided/linalg/basics/swap.h"

/* B := A^-1*B */
static inline void band_solve(int isa, band_matrix LU, const int32_t *pivots, view B) {
  const view A = LU.A;
  if (is_empty(B)) return;
  /* B := L^-1*P^T*B, one swap and one column of L at a time. */
  for (int64_t j = 0; j < A.columns; j++) {
    const int64_t below = min64(LU.lower, A.rows - 1 - j);
    for (int64_t k = 0; k < B.columns; k++) swap_elements(at(B, j, k), at(B, pivots[j], k));
    subtract_outer(isa, block(A, j + 1, j, below, 1), rows_of(B, j, 1), rows_of(B, j + 1, below));
  }
  /* B := U^-1*B */
  for (int64_t j = A.columns - 1; j >= 0; j--) {
    const int64_t above = min64(LU.lower + LU.upper, j);
    for (int64_t k = 0; k < B.columns; k++) *at(B, j, k) /= *at(A, j, j);
    subtract_outer(isa, block(A, j - above, j, above, 1), rows_of(B, j, 1), rows_of(B, j - above, above));
  }
}

/* x := A^-T*x, for a vector. */
static inline void band_solve_transposed(band_matrix LU, const int32_t *pivots, view x) {
  const view A = LU.A;
  /* x := U^-T*x */
  for (int64_t j = 0; j < A.columns; j++) {
    double rest = *at(x, j, 0);
    for (int64_t i = max64(j - LU.lower - LU.upper, 0); i < j; i++) rest -= *at(A, i, j) * *at(x, i, 0);
    *at(x, j, 0) = rest / *at(A, j, j);
  }
  /* x := P*L^-T*x */
  for (int64_t j = A.columns - 1; j >= 0; j--) {
    double rest = *at(x, j, 0);
    for (int64_t i = min64(j + LU.lower, A.rows - 1); i > j; i--) rest -= *at(A, i, j) * *at(x, i, 0);
    *at(x, j, 0) = rest;
    swap_elements(at(x, j, 0), at(x, pivots[j], 0));
  }
}

#endif

/*
 * Solves a tridiagonal system by elimination with partial pivoting. A swap gives U a second diagonal above the main
 * one, which takes the place of DL. Each step waits for a division of the step before, so vectors would gain nothing.
 */
#ifndef STRIDED_LINALG_TRIDIAGONAL_SOLVE_H
#define STRIDED_LINALG_TRIDIAGONAL_SOLVE_H

#include "strided/shared/view.h"

/* The three diagonals, as vectors. */
typedef struct {
  view DL, D, DU;
} three_diagonals;

/* Rows that each column of B substitutes in turn, so that they stay in cache if B is stored by rows. */
#define SUBSTITUTED_ROWS 256

/* Rows i and i + 1 of B change places if `swaps` is set, and then the second loses a multiple of the first. */
ALWAYS_INLINE void eliminate_in_sides(view B, int64_t i, int swaps, double factor) {
  for (int64_t j = 0; j < B.columns; j++) {
    const double top = *at(B, i + swaps, j);
    const double bottom = *at(B, i + 1 - swaps, j);
    *at(B, i, j) = top;
    *at(B, i + 1, j) = bottom - factor * top;
  }
}

/* A := U and B := L^-1*P^T*B. Gives the first zero pivot, counted from 1, or 0. */
static inline int64_t eliminate_tridiagonal(three_diagonals A, view B) {
  const int64_t n = A.D.rows;
  /* Row i is (pivot, right), and the next is (below, next, beyond). */
  double pivot = *at(A.D, 0, 0);
  double right = n > 1 ? *at(A.DU, 0, 0) : 0.0;
  for (int64_t i = 0; i < n - 1; i++) {
    const double below = *at(A.DL, i, 0);
    const double next = *at(A.D, i + 1, 0);
    const double beyond = i < n - 2 ? *at(A.DU, i + 1, 0) : 0.0;
    const int swaps = absolute(below) > absolute(pivot) || below != below;
    *at(A.D, i, 0) = swaps ? below : pivot;
    *at(A.DU, i, 0) = swaps ? next : right;
    *at(A.DL, i, 0) = swaps ? beyond : 0.0;
    if (swaps) {
      const double factor = pivot / below;
      pivot = right - factor * next;
      right = -factor * beyond;
      eliminate_in_sides(B, i, 1, factor);
    } else {
      if (pivot == 0) return i + 1;
      const double factor = below / pivot;
      pivot = next - factor * right;
      right = beyond;
      eliminate_in_sides(B, i, 0, factor);
    }
  }
  *at(A.D, n - 1, 0) = pivot;
  return pivot == 0 ? n : 0;
}

/* Solves for some rows of x, above the last one, from those below them. */
ALWAYS_INLINE void substitute_tridiagonal(three_diagonals U, view x, int64_t first, int64_t end) {
  double next = *at(x, end, 0);
  double beyond = end + 1 < x.rows ? *at(x, end + 1, 0) : 0.0;
  for (int64_t i = end - 1; i >= first; i--) {
    /* The term that is known last comes last, which shortens the wait. */
    const double value = (*at(x, i, 0) - *at(U.DL, i, 0) * beyond - *at(U.DU, i, 0) * next) / *at(U.D, i, 0);
    *at(x, i, 0) = value;
    beyond = next;
    next = value;
  }
}

/* B := A^-1*B. Gives the first zero pivot, counted from 1, or 0. */
static inline int64_t tridiagonal_solve(three_diagonals A, view B) {
  const int64_t n = A.D.rows;
  const int64_t status = n > 0 ? eliminate_tridiagonal(A, B) : 0;
  if (status || n == 0) return status;
  for (int64_t j = 0; j < B.columns; j++) *at(B, n - 1, j) /= *at(A.D, n - 1, 0);
  for (int64_t end = n - 1; end > 0; end -= SUBSTITUTED_ROWS) {
    for (int64_t j = 0; j < B.columns; j++)
      substitute_tridiagonal(A, columns_of(B, j, 1), max64(end - SUBSTITUTED_ROWS, 0), end);
  }
  return 0;
}

#endif

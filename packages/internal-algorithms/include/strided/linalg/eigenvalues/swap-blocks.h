/*
 * Exchanges two neighbouring diagonal blocks of a real Schur form.
 * Bai and Demmel, "On swapping diagonal blocks in real Schur form", 1993.
 */
#ifndef STRIDED_LINALG_SWAP_BLOCKS_H
#define STRIDED_LINALG_SWAP_BLOCKS_H

#include "strided/linalg/basics/swap.h"
#include "strided/linalg/eigenvalues/double-shift.h"

/* Solves a system of order 4 at most, whose last column is its right side. No pivot is smaller than `least`. */
static inline void solve_small(view K, double least) {
  const int64_t n = K.rows;
  for (int64_t j = 0; j < n; j++) {
    int64_t pivot = j;
    for (int64_t i = j + 1; i < n; i++) {
      if (absolute(*at(K, i, j)) > absolute(*at(K, pivot, j))) pivot = i;
    }
    for (int64_t k = j; k <= n; k++) swap_elements(at(K, j, k), at(K, pivot, k));
    if (absolute(*at(K, j, j)) < least) *at(K, j, j) = least;
    for (int64_t i = j + 1; i < n; i++) {
      const double factor = *at(K, i, j) / *at(K, j, j);
      for (int64_t k = j + 1; k <= n; k++) *at(K, i, k) -= factor * *at(K, j, k);
    }
  }
  for (int64_t j = n - 1; j >= 0; j--) {
    *at(K, j, n) /= *at(K, j, j);
    for (int64_t i = 0; i < j; i++) *at(K, i, n) -= *at(K, i, j) * *at(K, j, n);
  }
}

/* For M = [A C; 0 B], the columns of [-X; I] belong to B's eigenvalues, where A*X - X*B = C. */
static inline void invariant_basis(view M, int64_t upper, double least, view basis) {
  const int64_t lower = M.rows - upper;
  double cells[20];
  const view K = dense(cells, upper * lower, upper * lower + 1);
  scale(0.0, K);
  for (int64_t j = 0; j < lower; j++) {
    for (int64_t i = 0; i < upper; i++) {
      const int64_t row = i + j * upper;
      for (int64_t k = 0; k < upper; k++) *at(K, row, k + j * upper) += *at(M, i, k);
      for (int64_t k = 0; k < lower; k++) *at(K, row, i + k * upper) -= *at(M, upper + k, upper + j);
      *at(K, row, K.rows) = *at(M, i, upper + j);
    }
  }
  solve_small(K, least);
  for (int64_t j = 0; j < lower; j++) {
    for (int64_t i = 0; i < upper; i++) *at(basis, i, j) = -*at(K, i + j * upper, K.rows);
    for (int64_t i = 0; i < lower; i++) *at(basis, upper + i, j) = i == j ? 1.0 : 0.0;
  }
}

/*
 * The blocks start at row j.
 * If their eigenvalues are too close for a stable exchange, it gives 0 and changes nothing.
 */
SHARED int swap_blocks(context c, const schur *s, int64_t j, int64_t upper, int64_t lower) {
  const int64_t n = upper + lower;
  double trial_cells[16];
  double basis_cells[8];
  const view trial = dense(trial_cells, n, n);
  const view basis = dense(basis_cells, n, lower);
  copy(c.isa, block(s->H, j, j, n, n), trial);
  const double rounding = max_abs(DBL_EPSILON * max_norm(c, trial), NEGLIGIBLE);
  invariant_basis(trial, upper, rounding, basis);

  /* The rotations that make the basis triangular make the exchange. They are tried on a copy first. */
  rotation rotations[2][4];
  for (int64_t column = 0; column < lower; column++) {
    for (int64_t i = n - 2; i >= column; i--) {
      const rotation r = make_rotation(*at(basis, i, column), *at(basis, i + 1, column));
      rotate_columns(c.isa, transposed(basis), i, i + 1, r);
      rotate_columns(c.isa, transposed(trial), i, i + 1, r);
      rotate_columns(c.isa, trial, i, i + 1, r);
      rotations[column][i] = r;
    }
  }
  if (!(max_norm(c, block(trial, lower, 0, upper, lower)) <= 10 * rounding)) return 0;

  for (int64_t column = 0; column < lower; column++) {
    for (int64_t i = n - 2; i >= column; i--) rotate_schur(c.isa, s, (range){j, n}, j + i, rotations[column][i]);
  }
  scale(0.0, block(s->H, j + lower, j, upper, lower));
  return 1;
}

#endif

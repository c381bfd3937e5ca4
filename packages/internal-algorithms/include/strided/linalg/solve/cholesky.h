/* A = L*L^T, over the lower triangle. An upper one is the same, transposed. */
#ifndef STRIDED_LINALG_CHOLESKY_H
#define STRIDED_LINALG_CHOLESKY_H

#include "strided/linalg/solve/panels.h"
#include "strided/linalg/solve/triangular.h"

#define CHOLESKY_LEAF 40

#define KERNELS "strided/linalg/solve/kernels/cholesky.h"
#include "strided/shared/each-isa.h"

static inline int64_t cholesky_in_scratch(context c, view A) {
  const int64_t n = A.rows;
  const int64_t stride = round_up(n, 8);
  double *roots = take(&c, n);
  double *L = take(&c, stride * n);
  for (int64_t j = 0; j < n; j++) {
    /* The kernel reads whole vectors, so the cache lines at both ends of the column start as zeros. */
    for (int64_t i = 0; i < 8; i++) {
      L[j / 8 * 8 + i + j * stride] = 0.0;
      L[stride - 8 + i + j * stride] = 0.0;
    }
    for (int64_t i = j; i < n; i++) L[i + j * stride] = *at(A, i, j);
  }
  const int64_t status = ON(c.isa, cholesky_leaf)(L, n, stride, roots);
  for (int64_t j = 0; j < (status ? status - 1 : n); j++) {
    *at(A, j, j) = roots[j];
    for (int64_t i = j + 1; i < n; i++) *at(A, i, j) = L[i + j * stride];
  }
  return status;
}

SHARED int64_t cholesky_recursive(context c, view A);

/* Factors the first n columns of A. */
static inline int64_t cholesky_columns(context c, view A, int64_t n) {
  const view A11 = block(A, 0, 0, n, n);
  const int64_t status = cholesky_recursive(c, A11);
  /* A21 := A21*L11^-T */
  if (!status) solve_lower(c, A11, 0, transposed(block(A, n, 0, A.rows - n, n)));
  return status;
}

/* A22 := A22 - L21*L21^T, for a factored panel and some columns on its right. */
static inline void cholesky_update(context c, view A, range panel, range columns) {
  const view L21 = block(A, columns.first, panel.first, A.rows - columns.first, panel.count);
  multiply_lower(c, -1.0, L21, transposed(rows_of(L21, 0, columns.count)), 1.0,
                 block(A, columns.first, columns.first, L21.rows, columns.count));
}

SHARED int64_t cholesky_recursive(context c, view A) {
  if (A.rows <= CHOLESKY_LEAF) return cholesky_in_scratch(c, A);
  const int64_t n = split_point(A.rows);
  const int64_t first = cholesky_columns(c, A, n);
  if (first) return first;
  cholesky_update(c, A, (range){0, n}, (range){n, A.rows - n});
  const int64_t second = cholesky_recursive(c, from(A, n, n));
  return second ? n + second : 0;
}

SHARED int64_t cholesky_factor_panel(context c, const factorization *f, range panel) {
  return cholesky_columns(c, from(f->A, panel.first, panel.first), panel.count);
}

SHARED void cholesky_update_columns(context c, const factorization *f, range panel, range columns) {
  cholesky_update(c, f->A, panel, columns);
}

/* Gives the order of the first leading minor that is not positive, or 0. */
static inline int64_t cholesky(context c, int upper, view A) {
  if (upper) A = transposed(A);
  if (COMPACT || A.rows < PANELS_FROM) return cholesky_recursive(c, A);
  const factorization f = {A, 0, cholesky_factor_panel, cholesky_update_columns, 1};
  return factor_by_panels(c, &f);
}

#endif

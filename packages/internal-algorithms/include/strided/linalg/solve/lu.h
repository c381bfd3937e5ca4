/* A = P*L*U, with partial pivoting. The pivots are a private copy, so they can be trusted as indices. */
#ifndef STRIDED_LINALG_LU_H
#define STRIDED_LINALG_LU_H

#include "strided/linalg/basics/divide.h"
#include "strided/linalg/solve/panels.h"
#include "strided/linalg/solve/triangular.h"
#include "strided/linalg/basics/swap.h"
#include "strided/shared/operands.h"

#define LU_LEAF 8

/* A pivot is a 32-bit integer. */
#define LU_MOST_ROWS ((int64_t)1 << 31)

/* This many columns that are not contiguous are factored in a copy where they are. */
#define LU_COPIED 32

#define KERNELS "strided/linalg/solve/kernels/lu.h"
#include "strided/shared/each-isa.h"

/* Applies a factored panel, whose pivots count from A's first row, to some columns on its right. */
SHARED void lu_update(context c, view A, const int32_t *pivots, range panel, range columns) {
  const int64_t below = panel.first + panel.count;
  const view A12 = block(A, panel.first, columns.first, panel.count, columns.count);
  const view A22 = block(A, below, columns.first, A.rows - below, columns.count);
  swap_rows(c.isa, columns_of(A, columns.first, columns.count), pivots, panel, 1);
  /* A12 := L11^-1*A12 */
  solve_lower(c, block(A, panel.first, panel.first, panel.count, panel.count), 1, A12);
  /* A22 := A22 - A21*A12 */
  multiply(c, -1.0, block(A, below, panel.first, A22.rows, panel.count), A12, 1.0, A22);
}

/* Takes at least as many rows as columns. */
SHARED int64_t lu_recursive(context c, view A, int32_t *pivots) {
  if (A.down != 1 && A.columns <= LU_COPIED) {
    const view near = dense(take_workspace(&c, A.rows * A.columns), A.rows, A.columns);
    copy(c.isa, A, near);
    const int64_t status = lu_recursive(c, near, pivots);
    copy(c.isa, near, A);
    return status;
  }
  if (A.columns <= LU_LEAF) return ON(c.isa, lu_leaf)(&A, pivots);

  const int64_t n = split_point(A.columns);
  const range right = {n, A.columns - n};
  const int64_t first = lu_recursive(c, columns_of(A, 0, n), pivots);
  lu_update(c, A, pivots, (range){0, n}, right);
  const int64_t second = lu_recursive(c, from(A, n, n), pivots + n);
  for (int64_t i = n; i < A.columns; i++) pivots[i] += (int32_t)n;
  swap_rows(c.isa, columns_of(A, 0, n), pivots, right, 1);
  return first ? first : second ? n + second : 0;
}

SHARED int64_t lu_factor_panel(context c, const factorization *f, range panel) {
  int32_t *pivots = f->pivots + panel.first;
  const int64_t status = lu_recursive(c, columns_of(from(f->A, panel.first, panel.first), 0, panel.count), pivots);
  for (int64_t i = 0; i < panel.count; i++) pivots[i] += (int32_t)panel.first;
  return status;
}

SHARED void lu_update_columns(context c, const factorization *f, range panel, range columns) {
  lu_update(c, f->A, f->pivots, panel, columns);
}

/* Panel k takes the swaps of all later panels at once. */
SHARED void lu_swap_panel(context c, void *job, int64_t k) {
  const factorization *f = (const factorization *)job;
  const int64_t later = (k + 1) * PANEL_WIDTH;
  swap_rows(c.isa, columns_of(f->A, k * PANEL_WIDTH, PANEL_WIDTH), f->pivots, (range){later, f->A.columns - later}, 1);
}

static inline int64_t lu_by_panels(context c, view A, int32_t *pivots) {
  factorization f = {A, pivots, lu_factor_panel, lu_update_columns, 0};
  const int64_t status = factor_by_panels(c, &f);
  run_tasks(c, (A.columns - 1) / PANEL_WIDTH, lu_swap_panel, &f);
  return status;
}

/* The doubles of workspace that `lu` needs: the pivots, and the copy of a few columns. */
static inline int64_t lu_workspace(view A) {
  const int64_t n = min64(A.rows, A.columns);
  return round_up(n, 8) + (A.down != 1 ? A.rows * min64(n, LU_COPIED) : 0);
}

/* Gives the first zero pivot, counted from 1, or 0. The private pivots are left at the start of the workspace. */
static inline int64_t lu(context c, view A, pivot_vector IPIV) {
  const int64_t n = min64(A.rows, A.columns);
  if (n == 0) return 0;
  int32_t *pivots = (int32_t *)take_workspace(&c, n);
  const view left = columns_of(A, 0, n);
  const int64_t status = COMPACT || n < PANELS_FROM ? lu_recursive(c, left, pivots) : lu_by_panels(c, left, pivots);
  if (A.columns > n) lu_update(c, A, pivots, (range){0, n}, (range){n, A.columns - n});
  for (int64_t i = 0; i < n; i++) IPIV.data[i * IPIV.step] = pivots[i];
  return status;
}

#endif

/* Solves with the factors of `lu`. */
#ifndef STRIDED_LINALG_LU_SOLVE_H
#define STRIDED_LINALG_LU_SOLVE_H

#include "strided/linalg/solve/triangular.h"
#include "strided/linalg/basics/swap.h"
#include "strided/shared/operands.h"

/* Copies a caller's n pivots to the start of the workspace, and tells whether all are rows of the matrix. */
static inline int adopt_pivots(context c, pivot_vector IPIV, int64_t n) {
  int32_t *pivots = (int32_t *)take_workspace(&c, n);
  for (int64_t i = 0; i < n; i++) {
    pivots[i] = IPIV.data[i * IPIV.step];
    if (pivots[i] < 0 || pivots[i] >= n) return 0;
  }
  return 1;
}

/* B := op(A)^-1*B, with the pivots at the start of the workspace. */
static inline void lu_solve(context c, int trans, view LU, view B) {
  const int32_t *pivots = (const int32_t *)take_workspace(&c, LU.rows);
  const range steps = {0, LU.rows};
  if (!trans) {
    /* B := U^-1*L^-1*P^T*B */
    swap_rows(c.isa, B, pivots, steps, 1);
    solve_lower(c, LU, 1, B);
    solve_upper(c, LU, 0, B);
  } else {
    /* B := P*L^-T*U^-T*B */
    solve_lower(c, transposed(LU), 0, B);
    solve_upper(c, transposed(LU), 1, B);
    swap_rows(c.isa, B, pivots, steps, -1);
  }
}

#endif

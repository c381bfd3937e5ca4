/* Solves with the factor of `cholesky`. */
#ifndef STRIDED_LINALG_CHOLESKY_SOLVE_H
#define STRIDED_LINALG_CHOLESKY_SOLVE_H

#include "strided/linalg/solve/triangular.h"

/* B := L^-T*L^-1*B */
static inline void cholesky_solve(context c, int upper, view A, view B) {
  const view L = upper ? transposed(A) : A;
  solve_lower(c, L, 0, B);
  solve_upper(c, transposed(L), 0, B);
}

#endif

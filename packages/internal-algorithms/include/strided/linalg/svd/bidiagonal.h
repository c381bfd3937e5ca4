/* Q^T*A*P = B, for an upper bidiagonal B and an A with at least as many rows as columns. */
#ifndef STRIDED_LINALG_BIDIAGONAL_H
#define STRIDED_LINALG_BIDIAGONAL_H

#include "strided/linalg/spectral/two-sided.h"

/*
 * Takes a working copy, and from the workspace five vectors and `reduction_workspace`. B's diagonal goes to d, and its
 * superdiagonal to e. The reflections of Q are left below the diagonal, and those of P to the right of e.
 */
static inline void bidiagonalise(context c, view A, double *d, double *e, double *q_tau, double *p_tau) {
  const int64_t m = A.rows;
  const int64_t n = A.columns;
  two_sided step;
  step.x = take_zeros(&c, m);
  step.u = take_zeros(&c, m);
  step.v = take_zeros(&c, n);
  step.r = take_zeros(&c, n);
  step.reads_row = 1;
  double *z = take_zeros(&c, m);
  pass_series passes;
  begin_reduction(&c, &passes, ON(c.isa, two_sided_pass), A, 0);
  for (int64_t j = 0; j < n; j++) {
    /* Column j takes the last reflection of P, whose vector has its 1 here. */
    double *column = at(A, 0, j);
    ON(c.isa, axpy)(m - j, -1.0, step.x + j, column + j);
    q_tau[j] = make_reduction(c.isa, m - j, column + j);
    d[j] = column[j];
    if (j == n - 1) break;

    spell_out(c.isa, m, column, j, step.u);
    step.tau = q_tau[j];
    step.u_start = j;
    make_pass(c.isa, &passes, &step, j, j + 1, z);

    p_tau[j] = make_reduction(c.isa, n - j - 1, step.r + j + 1);
    e[j] = step.r[j + 1];
    for (int64_t k = j + 2; k < n; k++) *at(A, j, k) = step.r[k];
    swap_pointers(&step.v, &step.r);

    /* The vector of this reflection is a multiple of r - e[j]*e_1, so x = tau*A*v is column j + 1 less z/e[j]. */
    step.x[j] = 0.0;
    if (p_tau[j] == 0.0) {
      ON(c.isa, clear_line)(m - j, step.x + j);
    } else {
      ON(c.isa, scale_line)(m - j - 1, -1.0 / e[j], z + j + 1, step.x + j + 1);
      ON(c.isa, axpy)(m - j - 1, 1.0, at(A, j + 1, j + 1), step.x + j + 1);
    }
  }
  end_reduction(&passes);
}

#endif

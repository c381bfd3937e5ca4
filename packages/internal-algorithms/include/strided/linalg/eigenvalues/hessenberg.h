/* Q^T*A*Q = H, which is zero below its subdiagonal. Each step makes one pass over what is left of A. */
#ifndef STRIDED_LINALG_HESSENBERG_H
#define STRIDED_LINALG_HESSENBERG_H

#include "strided/linalg/spectral/two-sided.h"

/*
 * Takes a working copy, and from the workspace five vectors and `reduction_workspace`.
 * Z := Z*Q, unless Z has no rows.
 */
SHARED void reduce_to_hessenberg(context c, view A, view Z, int is_identity) {
  const int64_t n = A.rows;
  double *tau = take_zeros(&c, n);
  two_sided step;
  step.x = take_zeros(&c, n);
  step.u = take_zeros(&c, n);
  step.r = take_zeros(&c, n);
  step.tau = 0.0;
  step.reads_row = 0;
  double *z = take_zeros(&c, n);
  pass_series passes;
  begin_reduction(&c, &passes, ON(c.isa, two_sided_pass), A, 0);
  for (int64_t j = 0; j < n; j++) {
    /* Column j takes the last reflection from both sides first, since the next one is made from it. */
    double *column = at(A, 0, j);
    ON(c.isa, axpy)(n, -1.0, step.x, column);
    ON(c.isa, axpy)(n - j, -step.tau * ON(c.isa, dot)(n - j, step.u + j, column + j), step.u + j, column + j);
    if (j == n - 1) break;
    tau[j] = make_reduction(c.isa, n - j - 1, column + j + 1);
    spell_out(c.isa, n, column, j + 1, step.r);

    step.v = step.u;
    step.u_start = j;
    make_pass(c.isa, &passes, &step, 0, j + 1, z);
    ON(c.isa, scale_line)(n, tau[j], z, step.x);
    step.tau = tau[j];
    swap_pointers(&step.u, &step.r);
  }
  end_reduction(&passes);

  const reflections Q = {block(A, 1, 0, n - 1, n - 1), tau, 0};
  if (is_identity && Z.rows > 0) apply_q(c, 0, Q, from(Z, 1, 1));
  else if (Z.rows > 0) apply_q(c, 1, Q, transposed(from(Z, 0, 1)));
  for (int64_t j = 0; j + 2 < n; j++) ON(c.isa, clear_line)(n - j - 2, at(A, j + 2, j));
}

#endif

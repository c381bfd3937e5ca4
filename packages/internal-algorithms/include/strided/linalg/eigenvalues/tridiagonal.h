/* Q^T*A*Q = T, for a symmetric A and a tridiagonal T. Each step makes one pass over what is left of A. */
#ifndef STRIDED_LINALG_TRIDIAGONAL_H
#define STRIDED_LINALG_TRIDIAGONAL_H

#include "strided/linalg/spectral/pass.h"

/* The last reflection is still to be applied, as A - v*w^T - w*v^T. The next one has the vector u. */
typedef struct {
  const double *v, *w, *u;
} symmetric_step;

#define KERNELS "strided/linalg/eigenvalues/kernels/tridiagonal.h"
#include "strided/shared/each-isa.h"

/*
 * Takes the lower triangle of a working copy, and from the workspace four vectors and `reduction_workspace`. T's
 * diagonal goes to d, and its subdiagonal to e. The reflections are left below the subdiagonal, and act on all rows but
 * the first.
 */
static inline void tridiagonalise(context c, view A, double *d, double *e, double *tau) {
  const int64_t n = A.rows;
  for (int64_t j = 0; j < n; j++) {
    for (int64_t i = j / LINE * LINE; i < j; i++) *at(A, i, j) = *at(A, j, i);
  }
  double *v = take_zeros(&c, n);
  double *w = take_zeros(&c, n);
  double *u = take_zeros(&c, n);
  double *p = take_zeros(&c, n);
  pass_series passes;
  begin_reduction(&c, &passes, ON(c.isa, symmetric_pass), A, 1);
  for (int64_t j = 0; j < n; j++) {
    double *column = at(A, 0, j);
    const int64_t rest = n - j - 1;
    ON(c.isa, axpy)(n - j, -w[j], v + j, column + j);
    ON(c.isa, axpy)(n - j, -v[j], w + j, column + j);
    d[j] = column[j];
    if (rest == 0) break;
    v[j] = 0.0;
    w[j] = 0.0;

    tau[j] = make_reduction(c.isa, rest, column + j + 1);
    e[j] = column[j + 1];
    spell_out(c.isa, n, column, j + 1, u);
    const symmetric_step step = {v, w, u};
    make_pass(c.isa, &passes, &step, j, j + 1, p);

    /* The next w is tau*p - (tau^2/2)*(p^T*u)*u, where p = A*u. */
    for (int64_t i = max64(j - LINE, 0); i <= j; i++) p[i] = 0.0;
    ON(c.isa, scale_line)(rest, tau[j], p + j + 1, p + j + 1);
    ON(c.isa, axpy)(rest, -tau[j] / 2 * ON(c.isa, dot)(rest, p + j + 1, u + j + 1), u + j + 1, p + j + 1);
    swap_pointers(&v, &u);
    swap_pointers(&w, &p);
  }
  end_reduction(&passes);
}

#endif

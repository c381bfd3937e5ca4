/* The least-squares solution of A*X = B for a tall A, and the one of least norm for a wide A. */
#ifndef STRIDED_LINALG_LEAST_SQUARES_H
#define STRIDED_LINALG_LEAST_SQUARES_H

#include "strided/linalg/reflections/tall.h"
#include "strided/linalg/solve/triangular.h"

static inline int64_t least_squares_workspace(view A) { return tall_workspace(upright(A)); }

/* B has as many rows as A's longer side. Gives the place of R's first zero, counted from 1, and then leaves B alone. */
static inline int64_t least_squares(context c, view A, view B) {
  if (is_empty(B)) return 0;
  const double norm = largest_of(c, A);
  if (norm == 0.0) {
    scale(0.0, B);
    return 0;
  }
  const view QR = upright(A);
  const view R = rows_of(QR, 0, QR.columns);
  const view given = rows_of(B, 0, A.rows);
  const view X = rows_of(B, 0, A.columns);
  const double a_scale = safe_scale(norm);
  const double b_scale = safe_scale(max_norm(c, given));
  double *tau = take_workspace(&c, tau_count(QR));
  scale(a_scale, A);
  tall_qr(c, QR, tau);
  for (int64_t j = 0; j < R.columns; j++) {
    if (*at(R, j, j) == 0.0) return j + 1;
  }

  scale(b_scale, given);
  if (A.rows >= A.columns) {
    /* X := R^-1*Q^T*B. The rows below it are the residual, turned by Q^T. */
    apply_tall_q(c, 1, QR, tau, B);
    solve_upper(c, R, 0, X);
    scale(1.0 / b_scale, from(B, X.rows, 0));
  } else {
    /* A = R^T*Q^T, so X := Q*[R^-T*B; 0]. */
    solve_lower(c, transposed(R), 0, given);
    scale(0.0, from(B, given.rows, 0));
    apply_tall_q(c, 0, QR, tau, B);
  }
  scale(a_scale / b_scale, X);
  return 0;
}

#endif

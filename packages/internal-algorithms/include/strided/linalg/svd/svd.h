/* A = U*diag(S)*V^T */
#ifndef STRIDED_LINALG_SVD_H
#define STRIDED_LINALG_SVD_H

#include "strided/linalg/svd/svd-factors.h"

/* Takes a finite A of this max norm, with at least as many rows as columns, and at least one column. */
SHARED int64_t finite_svd(context c, view A, double norm, view S, view U, view V) {
  const int64_t n = A.columns;
  svd_factors f;
  const int64_t status = factor_svd(&c, A, norm, !is_empty(U), &f);
  if (status) return status;
  write_singular_values(&f, S);
  if (is_empty(U)) return 0;

  const int64_t m = reduced_rows(A);
  const view room = take_padded(&c, m, n);
  const view square = rows_of(room, 0, n);
  gather_columns(c.isa, f.V, f.order, square);
  apply_q(c, 0, f.P, from(square, 1, 0));
  copy(c.isa, square, V);

  gather_columns(c.isa, f.U, f.order, square);
  clear(c.isa, from(room, n, 0));
  apply_q(c, 0, f.Q, room);
  copy(c.isa, room, block(U, 0, 0, m, n));
  clear(c.isa, block(U, m, 0, U.rows - m, n));

  /* The further columns of a full U start as those of the identity. */
  clear(c.isa, block(U, 0, n, n, U.columns - n));
  set_identity(c.isa, from(U, n, n));
  if (takes_qr_first(A)) apply_tall_q(c, 0, A, f.qr_tau, U);
  else apply_q(c, 0, f.Q, from(U, 0, n));
  return 0;
}

/* A has at least as many rows as columns. U has as many columns as A, or is square. Unwanted vectors are empty. */
static inline int64_t upright_svd(context c, view A, view S, view U, view V) {
  if (A.columns == 0) {
    set_identity(c.isa, U);
    return 0;
  }
  const double norm = max_norm(c, A);
  if (!is_finite(norm)) return NOT_FINITE;
  const int are_alike = U.rows == A.rows && U.columns == A.columns && is_row_after_row(A) && is_row_after_row(U);
  if (!are_alike || !takes_qr_first(A) || is_tall(A)) return finite_svd(c, A, norm, S, U, V);

  /*
   * The ordinary QR is a third faster on contiguous columns.
   * So each of A and U is held that way in the other's cells.
   */
  const view moved_A = dense(U.data, A.rows, A.columns);
  const view moved_U = dense(A.data, A.rows, A.columns);
  copy(c.isa, A, moved_A);
  const int64_t status = finite_svd(c, moved_A, norm, S, moved_U, V);
  copy(c.isa, moved_U, U);
  return status;
}

/* It needs `svd_workspace` of the upright A. The transpose of a wide A has the same vectors, on the other sides. */
static inline int64_t svd(context c, view A, view S, view U, view VT) {
  const int is_wide = A.rows < A.columns;
  return upright_svd(c, upright(A), S, is_wide ? transposed(VT) : U, is_wide ? U : transposed(VT));
}

#endif

/* X := V*diag(S)^+*U^T*B: the least-squares solution of least norm, at any rank. */
#ifndef STRIDED_LINALG_LEAST_NORM_H
#define STRIDED_LINALG_LEAST_NORM_H

#include "strided/linalg/basics/rearrange.h"
#include "strided/linalg/svd/svd-factors.h"

/* X := outer*diag(d)^+*inner^T*X, where the values at or below `cut` count as zero. */
static inline void apply_inverse(context c, view outer, const double *d, double cut, view inner, view X) {
  const int64_t n = X.rows;
  const view room = take_padded(&c, n, n);
  for (int64_t first = 0; first < X.columns; first += n) {
    const view part = columns_of(X, first, min64(X.columns - first, n));
    const view Y = columns_of(room, 0, part.columns);
    multiply(c, 1.0, transposed(inner), part, 0.0, Y);
    for (int64_t j = 0; j < Y.columns; j++) {
      for (int64_t i = 0; i < n; i++) *at(Y, i, j) = d[i] > cut ? *at(Y, i, j) / d[i] : 0.0;
    }
    multiply(c, 1.0, outer, Y, 0.0, part);
  }
}

/*
 * Past the cache, the ordinary QR is a third faster on contiguous columns. The workspace that it would have taken for
 * copies of them is enough to rearrange A.
 */
static inline int repays_rearranging(view A) {
  return !COMPACT && is_row_after_row(A) && A.rows >= TALL_ROWS && !is_tall(A) && A.columns <= MOST_REARRANGED_COLUMNS;
}

/* B has as many rows as A's longer side. It needs `svd_workspace` of the upright A. Gives the rank, or -1 at a cap. */
static inline int64_t least_norm(context c, view A, view B, view S, double rcond) {
  const view given = rows_of(B, 0, A.rows);
  const view X = rows_of(B, 0, A.columns);
  const double a_norm = largest_of(c, A);
  const double b_norm = largest_of(c, given);
  if (!is_finite(a_norm) || !is_finite(b_norm) || !is_finite(rcond)) return NOT_FINITE;
  if (a_norm == 0.0) {
    scale(0.0, X);
    scale(0.0, S);
    return 0;
  }
  const view T = repays_rearranging(upright(A)) ? rearrange_by_columns(c, upright(A)) : upright(A);
  const int64_t n = T.columns;
  svd_factors f;
  const int64_t status = factor_svd(&c, T, a_norm, 1, &f);
  if (status) return status == NOT_FINITE ? NOT_FINITE : -1;
  write_singular_values(&f, S);
  const double cut = (rcond < 0.0 ? (double)T.rows * DBL_EPSILON : rcond) * f.d[f.order[0]];
  int64_t rank = 0;
  while (rank < n && f.d[f.order[rank]] > cut) rank++;

  const view reduced = rows_of(B, 0, reduced_rows(T));
  const view square = rows_of(B, 0, n);
  scale(safe_scale(b_norm), given);
  if (A.rows >= A.columns) {
    if (takes_qr_first(T)) apply_tall_q(c, 1, T, f.qr_tau, B);
    apply_q(c, 1, f.Q, reduced);
    apply_inverse(c, f.V, f.d, cut, f.U, square);
    apply_q(c, 0, f.P, from(square, 1, 0));
  } else {
    /* The factors are those of A^T, so they come in the other order. */
    apply_q(c, 1, f.P, from(square, 1, 0));
    apply_inverse(c, f.U, f.d, cut, f.V, square);
    scale(0.0, from(B, n, 0));
    apply_q(c, 0, f.Q, reduced);
    if (takes_qr_first(T)) apply_tall_q(c, 0, T, f.qr_tau, B);
  }
  scale_by_power(f.exponent - exponent_of(safe_scale(b_norm)), X);
  return rank;
}

#endif

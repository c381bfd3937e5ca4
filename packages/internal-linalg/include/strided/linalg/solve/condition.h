/*
 * Estimates the reciprocal condition number from LU factors, by looking for the column of the inverse with the largest
 * one norm. Higham, "FORTRAN codes for estimating the one-norm of a real or complex matrix", 1988.
 */
#ifndef STRIDED_LINALG_CONDITION_H
#define STRIDED_LINALG_CONDITION_H

#include "strided/linalg/norms/range.h"
#include "strided/linalg/solve/triangular.h"

/* The columns that the search may try. It nearly always stops at the first or the second. */
#define MOST_COLUMNS_TRIED 4

/* x := (L*U)^-1*x, or with its transpose, and gives the one norm. The row swaps would change no norm. */
SHARED double solve_and_sum(context c, int trans, view LU, view x) {
  solve_lower(c, trans ? transposed(LU) : LU, !trans, x);
  solve_upper(c, trans ? transposed(LU) : LU, trans, x);
  double sum = 0.0;
  for (int64_t i = 0; i < x.rows; i++) sum += absolute(x.data[i]);
  return sum;
}

/* A lower bound of `size` times the inverse's one norm. It is not finite if any solve was not. */
static inline double inverse_norm(context c, int trans, view LU, double size) {
  const int64_t n = LU.rows;
  const view x = dense(take_workspace(&c, n), n, 1);
  for (int64_t i = 0; i < n; i++) x.data[i] = size / (double)n;
  double best = solve_and_sum(c, trans, LU, x);
  if (n == 1) return best;

  for (int64_t tried = 0, column = -1; tried < MOST_COLUMNS_TRIED; tried++) {
    /* The gradient of the norm is largest towards the most promising column. */
    for (int64_t i = 0; i < n; i++) x.data[i] = with_sign_of(x.data[i], size);
    const double gradient = solve_and_sum(c, !trans, LU, x);
    if (!is_finite(gradient)) return gradient;
    int64_t steepest = max64(column, 0);
    for (int64_t i = 0; i < n; i++) {
      if (absolute(x.data[i]) > absolute(x.data[steepest])) steepest = i;
    }
    if (steepest == column) break;
    column = steepest;
    for (int64_t i = 0; i < n; i++) x.data[i] = i == column ? size : 0.0;
    const double sum = solve_and_sum(c, trans, LU, x);
    if (tried > 0 && sum <= best) break;
    best = max_abs(best, sum);
  }

  /* A vector of growing elements with alternating signs catches the matrices that mislead the search. */
  for (int64_t i = 0; i < n; i++) x.data[i] = (i % 2 ? -size : size) * (1.0 + (double)i / (double)(n - 1));
  return max_abs(best, solve_and_sum(c, trans, LU, x) / (1.5 * (double)n));
}

/* The infinity norm is the one norm of the transpose. It needs a double of workspace for each row. */
static inline double reciprocal_condition(context c, int is_infinity_norm, view LU, double norm) {
  if (LU.rows == 0) return 1.0;
  if (norm == 0.0 || norm != norm) return absolute(norm);
  const double factor = safe_scale(norm);
  const double estimate = inverse_norm(c, is_infinity_norm, LU, 1.0 / factor);
  const view diagonal = {LU.data, LU.rows, 1, LU.down + LU.across, 0};
  if (is_finite(estimate) && is_finite(max_norm(c, diagonal))) return 1.0 / estimate / (norm * factor);
  /* Finite factors get here by an overflow or a zero pivot. */
  return is_finite(max_norm(c, LU)) ? 0.0 : from_bits(NAN_BITS);
}

#endif

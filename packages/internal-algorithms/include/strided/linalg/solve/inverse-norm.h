/*
 * Estimates the norm of an inverse from a few solves, by looking for its column with the largest
 * one norm. Higham, "FORTRAN codes for estimating the one-norm of a real or complex matrix", 1988.
 */
#ifndef STRIDED_LINALG_INVERSE_NORM_H
#define STRIDED_LINALG_INVERSE_NORM_H

#include "strided/shared/context.h"

/* The columns that the search may try. It nearly always stops at the first or the second. */
#define MOST_COLUMNS_TRIED 4

/* x := A^-1*x, or with its transpose. */
typedef void inverse_product(context c, const void *factors, int trans, view x);

ALWAYS_INLINE double solve_and_sum(context c, inverse_product *solve, const void *factors, int trans, view x) {
  solve(c, factors, trans, x);
  double sum = 0.0;
  for (int64_t i = 0; i < x.rows; i++) sum += absolute(x.data[i]);
  return sum;
}

/* A lower bound of `size` times the inverse's one norm. It is not finite if any solve was not. */
static inline double inverse_norm(context c, inverse_product *solve, const void *factors, int trans, int64_t n,
                                  double size) {
  const view x = dense(take_workspace(&c, n), n, 1);
  for (int64_t i = 0; i < n; i++) x.data[i] = size / (double)n;
  double best = solve_and_sum(c, solve, factors, trans, x);
  if (n == 1) return best;

  for (int64_t tried = 0, column = -1; tried < MOST_COLUMNS_TRIED; tried++) {
    /* The gradient of the norm is largest towards the most promising column. */
    for (int64_t i = 0; i < n; i++) x.data[i] = with_sign_of(x.data[i], size);
    const double gradient = solve_and_sum(c, solve, factors, !trans, x);
    if (!is_finite(gradient)) return gradient;
    int64_t steepest = max64(column, 0);
    for (int64_t i = 0; i < n; i++) {
      if (absolute(x.data[i]) > absolute(x.data[steepest])) steepest = i;
    }
    if (steepest == column) break;
    column = steepest;
    for (int64_t i = 0; i < n; i++) x.data[i] = i == column ? size : 0.0;
    const double sum = solve_and_sum(c, solve, factors, trans, x);
    if (tried > 0 && sum <= best) break;
    best = max_abs(best, sum);
  }

  /* A vector of growing elements with alternating signs catches the matrices that mislead the search. */
  for (int64_t i = 0; i < n; i++) x.data[i] = (i % 2 ? -size : size) * (1.0 + (double)i / (double)(n - 1));
  return max_abs(best, solve_and_sum(c, solve, factors, trans, x) / (1.5 * (double)n));
}

#endif

/* Estimates the reciprocal condition number from LU factors. */
#ifndef STRIDED_LINALG_CONDITION_H
#define STRIDED_LINALG_CONDITION_H

#include "strided/linalg/norms/range.h"
#include "strided/linalg/solve/inverse-norm.h"
#include "strided/linalg/solve/triangular.h"

/* The row swaps would change no norm, so they are left out. */
SHARED void divide_by_lu(context c, const void *factors, int trans, view x) {
  const view LU = trans ? transposed(*(const view *)factors) : *(const view *)factors;
  solve_lower(c, LU, !trans, x);
  solve_upper(c, LU, trans, x);
}

/* The infinity norm is the one norm of the transpose. It needs a double of workspace for each row. */
static inline double reciprocal_condition(context c, int is_infinity_norm, view LU, double norm) {
  if (LU.rows == 0) return 1.0;
  if (norm == 0.0 || norm != norm) return absolute(norm);
  const double factor = safe_scale(norm);
  const double estimate = inverse_norm(c, divide_by_lu, &LU, is_infinity_norm, LU.rows, 1.0 / factor);
  const view diagonal = {LU.data, LU.rows, 1, LU.down + LU.across, 0};
  if (is_finite(estimate) && is_finite(max_norm(c, diagonal))) return 1.0 / estimate / (norm * factor);
  /* Finite factors get here by an overflow or a zero pivot. */
  return is_finite(max_norm(c, LU)) ? 0.0 : from_bits(NAN_BITS);
}

#endif

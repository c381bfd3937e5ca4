/* Splits each row of floats into its two rows of halves, and measures it: see split_halves.ts. */
#define STRIDED_SINGLE
#include "halves.h"

/* The squares are summed as doubles, which no float overflows. Each half of the row has its own sums, for speed. */
static void measure_halves(int64_t words, const float *x, float *lengths) {
  double squares[2] = {0.0, 0.0}, rest_squares[2] = {0.0, 0.0};
  for (int64_t k = 0; k < words; k++) {
    UNROLL
    for (int half = 0; half < 2; half++) {
      const float whole = x[half * words + k];
      const double rest = (double)(whole - upper_half_scalar(whole));
      squares[half] += (double)whole * (double)whole;
      rest_squares[half] += rest * rest;
    }
  }
  lengths[0] = (float)square_root(squares[0] + squares[1]);
  lengths[1] = (float)square_root(rest_squares[0] + rest_squares[1]);
}

static double enter_split_halves(call *c) {
  const view X = plane_arg(c, "bits", ANY, ANY);
  const view upper = plane_arg(c, "upper", X.rows, X.columns / 2);
  const view lower = plane_arg(c, "lower", X.rows, X.columns / 2);
  const view lengths = rows_view_arg(c, "lengths", X.rows, 2);
  if (!is_accepted(c) || is_empty(upper)) return 0;
  for (int64_t i = 0; i < X.rows; i++) {
    ON(c->context.isa, exchange_halves)(upper.columns, at(X, i, 0), at(X, i, upper.columns), at(upper, i, 0),
                                        at(lower, i, 0));
    measure_halves(upper.columns, at(X, i, 0), at(lengths, i, 0));
  }
  return 0;
}

EXPORT(split_halves)

/* Joins two rows of halves into each row of floats. */
#define STRIDED_SINGLE
#include "halves.h"

static double enter_join_halves(call *c) {
  const view upper = plane_arg(c, "upper", ANY, ANY);
  const view lower = plane_arg(c, "lower", upper.rows, upper.columns);
  const view X = plane_arg(c, "bits", upper.rows, 2 * upper.columns);
  if (!is_accepted(c) || is_empty(X)) return 0;
  for (int64_t i = 0; i < X.rows; i++)
    ON(c->context.isa, exchange_halves)(upper.columns, at(upper, i, 0), at(lower, i, 0), at(X, i, 0),
                                        at(X, i, upper.columns));
  return 0;
}

EXPORT(join_halves)

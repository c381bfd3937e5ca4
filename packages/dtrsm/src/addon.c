#include "strided/shared/addon.h"

#include "strided/linalg/solve/triangular.h"

static double enter_dtrsm(call *c) {
  const int right = option_arg(c, "side", STRIDED_LEFT, STRIDED_RIGHT) == STRIDED_RIGHT;
  const int upper = upper_arg(c);
  const int trans = trans_arg(c, "transA");
  const int unit = unit_arg(c);
  const int64_t M = count_arg(c, "M");
  const int64_t N = count_arg(c, "N");
  const double alpha = number_arg(c, "alpha");
  const view A = matrix_arg(c, "A", right ? N : M, right ? N : M);
  const view B = matrix_arg(c, "B", M, N);
  if (reserve(c, 0)) solve_triangular(c->context, right, upper, trans, unit, alpha, A, B);
  return 0;
}

EXPORT(dtrsm)

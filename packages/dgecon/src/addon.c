#include "strided/shared/addon.h"

#include "strided/linalg/solve/condition.h"

static double enter_dgecon(call *c) {
  const int norm = option_arg(c, "norm", STRIDED_ONE_NORM, STRIDED_INFINITY_NORM);
  if (norm != STRIDED_ONE_NORM && norm != STRIDED_INFINITY_NORM) refuse_type(c, "norm", " must be one or infinity");
  const int64_t N = count_arg(c, "N");
  const view A = matrix_arg(c, "A", N, N);
  const double anorm = number_arg(c, "anorm");
  if (anorm < 0.0) refuse_range(c, "anorm", " must be at least 0");
  return reserve(c, N) ? reciprocal_condition(c->context, norm == STRIDED_INFINITY_NORM, A, anorm) : 0;
}

EXPORT(dgecon)

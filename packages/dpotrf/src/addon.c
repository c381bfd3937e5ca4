#include "strided/shared/addon.h"

#include "strided/linalg/solve/cholesky.h"

static double enter_dpotrf(call *c) {
  const int upper = upper_arg(c);
  const int64_t N = count_arg(c, "N");
  const view A = matrix_arg(c, "A", N, N);
  return reserve(c, 0) ? (double)cholesky(c->context, upper, A) : 0;
}

EXPORT(dpotrf)

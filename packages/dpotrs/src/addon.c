#include "strided/shared/addon.h"

#include "strided/linalg/solve/cholesky-solve.h"

static double enter_dpotrs(call *c) {
  const int upper = upper_arg(c);
  const int64_t N = count_arg(c, "N");
  const int64_t NRHS = count_arg(c, "NRHS");
  const view A = matrix_arg(c, "A", N, N);
  const view B = matrix_arg(c, "B", N, NRHS);
  if (reserve(c, 0)) cholesky_solve(c->context, upper, A, B);
  return 0;
}

EXPORT(dpotrs)

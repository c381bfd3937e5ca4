#include "strided/shared/addon.h"

#include "run.h"

static double enter_dlaset(call *c) {
  const int uplo = option_arg(c, "uplo", STRIDED_UPPER, STRIDED_ALL);
  const int64_t M = size_arg(c, "M");
  const int64_t N = size_arg(c, "N");
  const double alpha = number_arg(c, "alpha");
  const double beta = number_arg(c, "beta");
  const view A = matrix_arg(c, "A", M, N);
  if (is_accepted(c)) run_dlaset(c->context, uplo, alpha, beta, A);
  return 0;
}

EXPORT(dlaset)

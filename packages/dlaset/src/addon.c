#define ROUTINE "dlaset"
#include "dlaset.c"
#include "strided/shared/addon.h"

static napi_value enter(call *c) {
  const int uplo = option_arg(c, "uplo", STRIDED_UPPER, STRIDED_ALL);
  const int64_t M = size_arg(c, "M");
  const int64_t N = size_arg(c, "N");
  const double alpha = number_arg(c, "alpha");
  const double beta = number_arg(c, "beta");
  const view A = matrix_arg(c, "A", M, N);
  if (!c->refused) run(c->isa, uplo, M, N, alpha, beta, A.data, A.stride1, A.stride2);
  return NULL;
}

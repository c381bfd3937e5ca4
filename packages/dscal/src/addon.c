#include "strided/shared/addon.h"

#include "run.h"

static double enter_dscal(call *c) {
  const int64_t N = size_arg(c, "N");
  const double alpha = number_arg(c, "alpha");
  const view x = vector_arg(c, "x", N);
  if (is_accepted(c)) run_dscal(c->context, alpha, x);
  return 0;
}

EXPORT(dscal)

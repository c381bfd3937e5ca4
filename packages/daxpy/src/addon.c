#include "strided/shared/addon.h"

#include "run.h"

static double enter_daxpy(call *c) {
  const int64_t N = size_arg(c, "N");
  const double alpha = number_arg(c, "alpha");
  const view x = vector_arg(c, "x", N);
  const view y = vector_arg(c, "y", N);
  if (is_accepted(c)) run_daxpy(c->context, alpha, x, y);
  return 0;
}

EXPORT(daxpy)

#include "strided/shared/addon.h"

#include "run.h"

static double enter_ddot(call *c) {
  const int64_t N = size_arg(c, "N");
  const view x = vector_arg(c, "x", N);
  const view y = vector_arg(c, "y", N);
  return is_accepted(c) ? run_ddot(c->context, x, y) : 0;
}

EXPORT(ddot)

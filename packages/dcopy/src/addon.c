#include "strided/shared/addon.h"

#include "run.h"

static double enter_dcopy(call *c) {
  const int64_t N = size_arg(c, "N");
  const view x = vector_arg(c, "x", N);
  const view y = vector_arg(c, "y", N);
  if (is_accepted(c)) run_dcopy(c->context, x, y);
  return 0;
}

EXPORT(dcopy)

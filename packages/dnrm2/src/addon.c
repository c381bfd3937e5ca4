#include "strided/shared/addon.h"

#include "run.h"

static double enter_dnrm2(call *c) {
  const int64_t N = size_arg(c, "N");
  const view x = vector_arg(c, "x", N);
  return is_accepted(c) ? run_dnrm2(c->context, x) : 0;
}

EXPORT(dnrm2)

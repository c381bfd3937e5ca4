#include "strided/shared/addon.h"

#include "run.h"

static double enter_dlartv(call *c) {
  const int64_t N = size_arg(c, "N");
  const view X = vector_arg(c, "X", N);
  const view Y = vector_arg(c, "Y", N);
  const view C = vector_arg(c, "C", N);
  const view S = vector_arg(c, "S", N);
  if (is_accepted(c)) run_dlartv(c->context, X, Y, C, S);
  return 0;
}

EXPORT(dlartv)

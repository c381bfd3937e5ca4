#include "strided/shared/addon.h"

#include "run.h"

static double enter_zlacgv(call *c) {
  const int64_t N = size_arg(c, "N");
  const view imaginary_parts = vector_arg(c, "zx", N);
  if (is_accepted(c)) run_zlacgv(c->context, imaginary_parts);
  return 0;
}

EXPORT(zlacgv)

#include "strided/shared/addon.h"

#include "strided/linalg/norms/dot.h"

static double enter_sdot(call *c) {
  const int64_t N = size_arg(c, "N");
  const line x = floats_arg(c, "x", N);
  const line y = floats_arg(c, "y", N);
  return is_accepted(c) ? dot_of_floats(c->context, N, x, y) : 0;
}

EXPORT(sdot)

#include "strided/shared/addon.h"

#include "strided/linalg/norms/distance.h"

static double enter_deuclidean(call *c) {
  const int64_t N = size_arg(c, "N");
  const line x = line_arg(c, "x", N);
  const line y = line_arg(c, "y", N);
  return is_accepted(c) ? distance(c->context, N, x, y) : 0;
}

EXPORT(deuclidean)

#define ROUTINE "deuclidean"
#include "deuclidean.c"
#include "strided/shared/addon.h"

static napi_value enter(call *c) {
  const int64_t N = size_arg(c, "N");
  const view x = vector_arg(c, "x", N);
  const view y = vector_arg(c, "y", N);
  return c->refused ? NULL : number_result(c, run(c->isa, N, x.data, x.stride1, y.data, y.stride1));
}

#define ROUTINE "zlacgv"
#include "zlacgv.c"
#include "strided/shared/addon.h"

static napi_value enter(call *c) {
  const int64_t N = size_arg(c, "N");
  const view zx = complex_vector_arg(c, "zx", N);
  if (!c->refused) run(c->isa, N, zx.data, zx.stride1);
  return NULL;
}

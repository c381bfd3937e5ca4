#define ROUTINE "dlartv"
#include "dlartv.c"
#include "strided/shared/addon.h"

static napi_value enter(call *c) {
  const int64_t N = size_arg(c, "N");
  const view X = vector_arg(c, "X", N);
  const view Y = vector_arg(c, "Y", N);
  const view C = vector_arg(c, "C", N);
  const view S = vector_arg(c, "S", N);
  if (!c->refused) run(c->isa, N, X.data, X.stride1, Y.data, Y.stride1, C.data, C.stride1, S.data, S.stride1);
  return NULL;
}

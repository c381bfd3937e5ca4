#define ROUTINE "iladlr"
#include "iladlr.c"
#include "strided/shared/addon.h"

static napi_value enter(call *c) {
  const int64_t M = size_arg(c, "M");
  const int64_t N = size_arg(c, "N");
  const view A = matrix_arg(c, "A", M, N);
  return c->refused ? NULL : number_result(c, (double)run(c->isa, M, N, A.data, A.stride1, A.stride2));
}

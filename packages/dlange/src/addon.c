#define ROUTINE "dlange"
#include "dlange.c"
#include "strided/shared/addon.h"

static napi_value enter(call *c) {
  const int norm = option_arg(c, "norm", STRIDED_ONE_NORM, STRIDED_MAX_NORM);
  if (!is_norm(norm)) refuse(c, 0, "norm", " must be the code of an option");
  const int64_t M = size_arg(c, "M");
  const int64_t N = size_arg(c, "N");
  const view A = matrix_arg(c, "A", M, N);
  return c->refused ? NULL : number_result(c, run(c->isa, norm, M, N, A.data, A.stride1, A.stride2));
}

#define ROUTINE "dtrmv"
#include "dtrmv.c"
#include "strided/shared/addon.h"

static napi_value enter(call *c) {
  const int uplo = option_arg(c, "uplo", STRIDED_UPPER, STRIDED_LOWER);
  const int trans = option_arg(c, "trans", STRIDED_NO_TRANSPOSE, STRIDED_CONJUGATE_TRANSPOSE);
  const int diag = option_arg(c, "diag", STRIDED_NON_UNIT, STRIDED_UNIT);
  const int64_t N = size_arg(c, "N");
  const view A = matrix_arg(c, "A", N, N);
  const view x = vector_arg(c, "x", N);
  if (N < 0) refuse(c, 1, "N", " must be at least 0");
  if (N > 0 && x.stride1 == 0) refuse(c, 1, "strideX", " must be non-zero");
  if (!c->refused) run(c->isa, uplo, trans, diag, N, A.data, A.stride1, A.stride2, x.data, x.stride1);
  return NULL;
}

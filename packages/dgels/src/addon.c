#include "strided/shared/addon.h"

#include "strided/linalg/reflections/least-squares.h"

static double enter_dgels(call *c) {
  const int trans = trans_arg(c, "trans");
  const int64_t M = count_arg(c, "M");
  const int64_t N = count_arg(c, "N");
  const int64_t NRHS = count_arg(c, "NRHS");
  const view A = operand_arg(c, "A", trans, trans ? N : M, trans ? M : N);
  const view B = matrix_arg(c, "B", max64(M, N), NRHS);
  return reserve(c, least_squares_workspace(A)) ? (double)least_squares(c->context, A, B) : 0;
}

EXPORT(dgels)

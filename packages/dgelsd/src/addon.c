#include "strided/shared/addon.h"

#include "run.h"

static double enter(call *c) {
  const int64_t M = count_arg(c, "M");
  const int64_t N = count_arg(c, "N");
  const int64_t NRHS = count_arg(c, "NRHS");
  const view A = matrix_arg(c, "A", M, N);
  const view B = matrix_arg(c, "B", max64(M, N), NRHS);
  const view S = vector_arg(c, "S", min64(M, N));
  const double rcond = number_arg(c, "rcond");
  const arguments given = {A, B, S, rcond};
  return is_accepted(c) && reserve(c, workspace_for(&given)) ? (double)run(c->context, &given) : 0;
}

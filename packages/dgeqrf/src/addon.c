#include "strided/shared/addon.h"

#include "run.h"

static double enter(call *c) {
  const int64_t M = count_arg(c, "M");
  const int64_t N = count_arg(c, "N");
  const view A = matrix_arg(c, "A", M, N);
  const view TAU = vector_arg(c, "TAU", min64(M, N));
  const arguments given = {A, TAU};
  return is_accepted(c) && reserve(c, workspace_for(&given)) ? (double)run(c->context, &given) : 0;
}

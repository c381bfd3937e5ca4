#include "strided/shared/addon.h"

#include "run.h"

static double enter(call *c) {
  const int64_t M = count_arg(c, "M");
  const int64_t N = count_arg(c, "N");
  const int64_t K = count_arg(c, "K");
  const view A = matrix_arg(c, "A", M, N);
  const view TAU = vector_arg(c, "TAU", K);
  if (N > M) refuse_range(c, "N", " must be at most M");
  if (K > N) refuse_range(c, "K", " must be at most N");
  const arguments given = {A, TAU};
  return is_accepted(c) && reserve(c, workspace_for(&given)) ? (double)run(c->context, &given) : 0;
}

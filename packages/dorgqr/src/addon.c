#include "strided/shared/addon.h"

#include "run.h"

static double enter_dorgqr(call *c) {
  const int64_t M = count_arg(c, "M");
  const int64_t N = count_arg(c, "N");
  const int64_t K = count_arg(c, "K");
  const view A = matrix_arg(c, "A", M, N);
  const view TAU = vector_arg(c, "TAU", K);
  if (N > M) refuse_range(c, "N", " must be at most M");
  if (K > N) refuse_range(c, "K", " must be at most N");
  const dorgqr_arguments given = {A, TAU};
  if (!is_accepted(c) || !reserve(c, dorgqr_workspace(&given))) return 0;
  return (double)run_dorgqr(c->context, &given);
}

EXPORT(dorgqr)

#include "strided/shared/addon.h"

#include "run.h"

static double enter_dgeqrf(call *c) {
  const int64_t M = count_arg(c, "M");
  const int64_t N = count_arg(c, "N");
  const view A = matrix_arg(c, "A", M, N);
  const view TAU = vector_arg(c, "TAU", min64(M, N));
  const dgeqrf_arguments given = {A, TAU};
  if (!is_accepted(c) || !reserve(c, dgeqrf_workspace(&given))) return 0;
  return (double)run_dgeqrf(c->context, &given);
}

EXPORT(dgeqrf)

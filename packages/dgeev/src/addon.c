#include "strided/shared/addon.h"

#include "run.h"

static double enter_dgeev(call *c) {
  const int jobvl = option_arg(c, "jobvl", STRIDED_COMPUTE_VECTORS, STRIDED_NO_VECTORS);
  const int jobvr = option_arg(c, "jobvr", STRIDED_COMPUTE_VECTORS, STRIDED_NO_VECTORS);
  const int64_t N = count_arg(c, "N");
  const view A = matrix_arg(c, "A", N, N);
  const view WR = vector_arg(c, "WR", N);
  const view WI = vector_arg(c, "WI", N);
  const view VL = matrix_arg(c, "VL", jobvl != STRIDED_NO_VECTORS ? N : 0, N);
  const view VR = matrix_arg(c, "VR", jobvr != STRIDED_NO_VECTORS ? N : 0, N);
  const dgeev_arguments given = {A, WR, WI, VL, VR};
  if (!is_accepted(c) || !reserve(c, dgeev_workspace(&given))) return 0;
  return (double)run_dgeev(c->context, &given);
}

EXPORT(dgeev)

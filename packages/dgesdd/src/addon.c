#include "strided/shared/addon.h"

#include "run.h"

static double enter_dgesdd(call *c) {
  const int jobz = option_arg(c, "jobz", STRIDED_NO_VECTORS, STRIDED_FULL);
  const int64_t M = count_arg(c, "M");
  const int64_t N = count_arg(c, "N");
  const view A = matrix_arg(c, "A", M, N);
  const view S = vector_arg(c, "S", min64(M, N));
  const view U = matrix_arg(c, "U", jobz != STRIDED_NO_VECTORS ? M : 0, jobz == STRIDED_FULL ? M : min64(M, N));
  const view VT = matrix_arg(c, "VT", jobz != STRIDED_NO_VECTORS ? (jobz == STRIDED_FULL ? N : min64(M, N)) : 0, N);
  const dgesdd_arguments given = {jobz, A, S, U, VT};
  if (!is_accepted(c) || !reserve(c, dgesdd_workspace(&given))) return 0;
  return (double)run_dgesdd(c->context, &given);
}

EXPORT(dgesdd)

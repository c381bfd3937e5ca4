#include "strided/shared/addon.h"

#include "run.h"

static double enter_dsyevd(call *c) {
  const int jobz = option_arg(c, "jobz", STRIDED_COMPUTE_VECTORS, STRIDED_NO_VECTORS);
  const int uplo = option_arg(c, "uplo", STRIDED_UPPER, STRIDED_LOWER);
  const int64_t N = count_arg(c, "N");
  const view A = matrix_arg(c, "A", N, N);
  const view W = vector_arg(c, "W", N);
  const dsyevd_arguments given = {jobz, uplo, A, W};
  if (!is_accepted(c) || !reserve(c, dsyevd_workspace(&given))) return 0;
  return (double)run_dsyevd(c->context, &given);
}

EXPORT(dsyevd)

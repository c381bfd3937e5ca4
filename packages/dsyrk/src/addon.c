#include "strided/shared/addon.h"

#include "run.h"

static double enter_dsyrk(call *c) {
  const int uplo = option_arg(c, "uplo", STRIDED_UPPER, STRIDED_LOWER);
  const int trans = option_arg(c, "trans", STRIDED_NO_TRANSPOSE, STRIDED_CONJUGATE_TRANSPOSE);
  const int64_t N = count_arg(c, "N");
  const int64_t K = count_arg(c, "K");
  const double alpha = number_arg(c, "alpha");
  const view A = matrix_arg(c, "A", trans == STRIDED_NO_TRANSPOSE ? N : K, trans == STRIDED_NO_TRANSPOSE ? K : N);
  const double beta = number_arg(c, "beta");
  const view C = matrix_arg(c, "C", N, N);
  const dsyrk_arguments given = {uplo, trans, alpha, A, beta, C};
  if (!is_accepted(c) || !reserve(c, dsyrk_workspace(&given))) return 0;
  return (double)run_dsyrk(c->context, &given);
}

EXPORT(dsyrk)

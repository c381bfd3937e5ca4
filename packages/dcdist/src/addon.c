#include "strided/shared/addon.h"

#include "run.h"

static double enter_dcdist(call *c) {
  const int64_t M = count_arg(c, "M");
  const int64_t N = count_arg(c, "N");
  const int64_t K = count_arg(c, "K");
  const points X = points_arg(c, "X", M, K);
  const points Y = points_arg(c, "Y", N, K);
  const view D = matrix_arg(c, "D", M, N);
  if (reserve(c, 0)) run_dcdist(c->context, X, Y, D);
  return 0;
}

EXPORT(dcdist)

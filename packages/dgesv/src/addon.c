#include "strided/shared/addon.h"

#include "run.h"

static double enter_dgesv(call *c) {
  const int64_t N = count_arg(c, "N");
  const int64_t NRHS = count_arg(c, "NRHS");
  const view A = matrix_arg(c, "A", N, N);
  const pivot_vector IPIV = pivots_arg(c, N);
  const view B = matrix_arg(c, "B", N, NRHS);
  return reserve(c, lu_workspace(A)) ? (double)run_dgesv(c->context, A, IPIV, B) : 0;
}

EXPORT(dgesv)

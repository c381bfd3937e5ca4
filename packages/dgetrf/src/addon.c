#include "strided/shared/addon.h"

#include "strided/linalg/solve/lu.h"

static double enter_dgetrf(call *c) {
  const int64_t M = count_arg(c, "M");
  const int64_t N = count_arg(c, "N");
  const view A = matrix_arg(c, "A", M, N);
  const pivot_vector IPIV = pivots_arg(c, min64(M, N));
  if (M > LU_MOST_ROWS) refuse_range(c, "M", " must be at most 2^31");
  return reserve(c, lu_workspace(A)) ? (double)lu(c->context, A, IPIV) : 0;
}

EXPORT(dgetrf)

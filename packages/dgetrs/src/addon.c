#include "strided/shared/addon.h"

#include "strided/linalg/solve/lu-solve.h"

static double enter_dgetrs(call *c) {
  const int trans = trans_arg(c, "trans");
  const int64_t N = count_arg(c, "N");
  const int64_t NRHS = count_arg(c, "NRHS");
  const view A = matrix_arg(c, "A", N, N);
  const pivot_vector IPIV = pivots_arg(c, N);
  const view B = matrix_arg(c, "B", N, NRHS);
  if (!reserve(c, N)) return 0;
  if (adopt_pivots(c->context, IPIV, N)) lu_solve(c->context, trans, A, B);
  else refuse_range(c, "IPIV", " must hold rows of A");
  return 0;
}

EXPORT(dgetrs)

#include "strided/linalg/solve/lu.h"
#include "strided/linalg/solve/lu-solve.h"

static int64_t run_dgesv(context c, view A, pivot_vector IPIV, view B) {
  const int64_t status = lu(c, A, IPIV);
  if (!status) lu_solve(c, 0, A, B);
  return status;
}

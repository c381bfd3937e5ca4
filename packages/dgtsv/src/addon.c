#include "strided/shared/addon.h"

#include "strided/linalg/banded/tridiagonal-solve.h"

static double enter_dgtsv(call *c) {
  const int64_t N = count_arg(c, "N");
  const int64_t NRHS = count_arg(c, "NRHS");
  const view DL = vector_arg(c, "DL", N - 1);
  const view D = vector_arg(c, "D", N);
  const view DU = vector_arg(c, "DU", N - 1);
  const view B = matrix_arg(c, "B", N, NRHS);
  return is_accepted(c) ? (double)tridiagonal_solve((three_diagonals){DL, D, DU}, B) : 0;
}

EXPORT(dgtsv)

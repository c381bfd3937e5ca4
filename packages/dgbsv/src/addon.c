#include "strided/shared/addon.h"

#include "run.h"

static double enter_dgbsv(call *c) {
  const int64_t N = count_arg(c, "N");
  const int64_t KL = count_arg(c, "KL");
  const int64_t KU = count_arg(c, "KU");
  const int64_t NRHS = count_arg(c, "NRHS");
  const view AB = matrix_arg(c, "AB", 2 * KL + KU + 1, N);
  const pivot_vector IPIV = pivots_arg(c, N);
  const view B = matrix_arg(c, "B", N, NRHS);
  if (N > LU_MOST_ROWS) refuse_range(c, "N", " must be at most 2^31");
  if (!is_accepted(c)) return 0;
  const dgbsv_arguments given = {band_matrix_of(AB, KL, KU), IPIV, B};
  return reserve(c, dgbsv_workspace(&given)) ? (double)run_dgbsv(c->context, &given) : 0;
}

EXPORT(dgbsv)

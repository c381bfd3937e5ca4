/* Estimates the one norm of a band matrix's inverse, from dgbsv's factors. */
#include "strided/shared/addon.h"

#include "strided/linalg/banded/band-solve.h"
#include "strided/linalg/solve/inverse-norm.h"
#include "strided/linalg/solve/lu-solve.h"

typedef struct {
  band_matrix LU;
  const int32_t *pivots;
} band_factors;

static void divide_by_band(context c, const void *factors, int trans, view x) {
  const band_factors *f = (const band_factors *)factors;
  if (trans) band_solve_transposed(f->LU, f->pivots, x);
  else band_solve(c.isa, f->LU, f->pivots, x);
}

static double enter_band_inverse_norm(call *c) {
  const int64_t N = count_arg(c, "N");
  const int64_t KL = count_arg(c, "KL");
  const int64_t KU = count_arg(c, "KU");
  const view AB = matrix_arg(c, "AB", 2 * KL + KU + 1, N);
  const pivot_vector IPIV = pivots_arg(c, N);
  if (!reserve(c, 2 * round_up(N, LINE)) || N == 0) return 0;
  if (!adopt_pivots(c->context, IPIV, N)) {
    refuse_range(c, "IPIV", " must hold rows of the matrix");
    return 0;
  }
  const band_factors factors = {band_matrix_of(AB, KL, KU), (const int32_t *)take_workspace(&c->context, N)};
  return inverse_norm(c->context, divide_by_band, &factors, 0, N, 1.0);
}

EXPORT(band_inverse_norm)

/* Estimates the one norm of a band matrix's inverse, from dgbsv's factors. */
#include "band_factors.h"

#include "strided/linalg/solve/inverse-norm.h"

static void divide_by_band(context c, const void *factors, int trans, view x) {
  const band_factors *f = (const band_factors *)factors;
  if (trans) band_solve_transposed(f->LU, f->pivots, x);
  else band_solve(c.isa, f->LU, f->pivots, x);
}

static double enter_band_inverse_norm(call *c) {
  band_factors f = band_factors_arg(c);
  return adopt_band_factors(c, &f) ? inverse_norm(c->context, divide_by_band, &f, 0, f.LU.A.columns, 1.0) : 0;
}

EXPORT(band_inverse_norm)

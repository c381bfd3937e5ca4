/* B := A^-1*B for a band matrix, from dgbsv's factors. */
#include "band_factors.h"

static double enter_band_substitute(call *c) {
  band_factors f = band_factors_arg(c);
  const view B = view_arg(c, "B", f.LU.A.columns, ANY);
  if (adopt_band_factors(c, &f)) band_solve(c->context.isa, f.LU, f.pivots, B);
  return 0;
}

EXPORT(band_substitute)

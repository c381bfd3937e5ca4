/* dgbsv's factors, as the arguments of a private kernel. */
#ifndef STRIDED_BAND_FACTORS_H
#define STRIDED_BAND_FACTORS_H

#include "strided/private/arguments.h"

#include "strided/linalg/banded/band-solve.h"
#include "strided/linalg/solve/lu-solve.h"

typedef struct {
  band_matrix LU;
  pivot_vector IPIV;
  /* A checked copy of IPIV, which another thread cannot change. */
  const int32_t *pivots;
} band_factors;

static inline band_factors band_factors_arg(call *c) {
  const int64_t KL = count_arg(c, "lower");
  const int64_t KU = count_arg(c, "upper");
  const view AB = view_arg(c, "AB", 2 * KL + KU + 1, ANY);
  int64_t rows = AB.columns, columns = 1;
  const array IPIV = integers_view_arg(c, "swaps", &rows, &columns);
  const view sound = c->refused ? (view){0, 0, 0, 0, 0} : AB;
  return (band_factors){band_matrix_of(sound, KL, KU), {(int32_t *)IPIV.data, IPIV.down}, 0};
}

/* Reserves room for the pivots and for one vector, and copies the pivots. Tells whether there is anything to do. */
static inline int adopt_band_factors(call *c, band_factors *f) {
  const int64_t n = f->LU.A.columns;
  if (!reserve(c, 2 * round_up(n, LINE)) || n == 0) return 0;
  if (!adopt_pivots(c->context, f->IPIV, n)) refuse_range(c, "swaps", " must hold rows of the matrix");
  f->pivots = (const int32_t *)take_workspace(&c->context, n);
  return !c->refused;
}

#endif

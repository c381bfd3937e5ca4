/* Applies the row swaps of an LU factorization. */
#ifndef STRIDED_LINALG_SWAP_H
#define STRIDED_LINALG_SWAP_H

#include "strided/shared/access.h"

#define KERNELS "strided/linalg/basics/kernels/swap.h"
#include "strided/shared/each-isa.h"

ALWAYS_INLINE void swap_elements(double *x, double *y) {
  const double old = *x;
  *x = *y;
  *y = old;
}

/* Takes the steps from `first` to `end`, by `way`, in the first `columns` of A. */
ALWAYS_INLINE void swap_in_columns(int columns, view A, const int32_t *pivots, int64_t first, int64_t end, int way) {
  for (int64_t i = first; i != end; i += way) {
    double *x = at(A, i, 0);
    double *y = at(A, pivots[i], 0);
    UNROLL
    for (int j = 0; j < columns; j++) {
      if (A.across >= FAR_STRIDE) prefetch(y, (columns + j) * A.across);
      swap_elements(x + j * A.across, y + j * A.across);
    }
  }
}

/* Swaps rows i and pivots[i] for each i of `steps` in turn, or from the last to the first if `way` is -1. */
SHARED void swap_rows(int isa, view A, const int32_t *pivots, range steps, int way) {
  if (is_empty(A)) return;
  const int64_t first = way > 0 ? steps.first : steps.first + steps.count - 1;
  const int64_t end = first + way * steps.count;
  if (A.across == 1 && A.columns > 4) {
    for (int64_t i = first; i != end; i += way) {
      if (pivots[i] != i) ON(isa, swap)(A.columns, at(A, i, 0), at(A, pivots[i], 0));
    }
    return;
  }
  /* Four columns stay in the first-level cache through all the steps. */
  int64_t j = 0;
  for (; j + 4 <= A.columns; j += 4) swap_in_columns(4, from(A, 0, j), pivots, first, end, way);
  for (; j < A.columns; j++) swap_in_columns(1, from(A, 0, j), pivots, first, end, way);
}

#endif

#ifndef STRIDED_LINALG_SCALE_H
#define STRIDED_LINALG_SCALE_H

#include "strided/shared/view.h"

/* A := factor*A. A factor of 0 overwrites anything, even NaN. */
SHARED void scale(real factor, view A) {
  if (factor == 1 || is_empty(A)) return;
  if (!runs_down(A)) A = transposed(A);
  for (int64_t j = 0; j < A.columns; j++) {
    for (int64_t i = 0; i < A.rows; i++) *at(A, i, j) = factor == 0 ? 0 : factor * *at(A, i, j);
  }
}

#endif

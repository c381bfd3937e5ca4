/* A routine that is defined as a plain loop may use vectors only where its operands do not overlap. */
#ifndef STRIDED_SHARED_OVERLAP_H
#define STRIDED_SHARED_OVERLAP_H

#include "strided/shared/view.h"

/* Whether two vectors are sure to share no element. */
static inline int are_apart(view a, view b) {
  a = forward(a);
  b = forward(b);
  const uintptr_t low_a = (uintptr_t)a.data;
  const uintptr_t low_b = (uintptr_t)b.data;
  if ((uintptr_t)at(a, a.rows - 1, 0) < low_b || (uintptr_t)at(b, b.rows - 1, 0) < low_a) return 1;
  /* Two rows of a column-major band matrix interleave without meeting. */
  const uintptr_t distance = low_a < low_b ? low_b - low_a : low_a - low_b;
  return a.down != 0 && a.down == b.down && distance / sizeof(double) % (uintptr_t)a.down != 0;
}

#endif

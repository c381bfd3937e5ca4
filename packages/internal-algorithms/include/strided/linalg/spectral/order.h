/* Sorts values, and the columns that go with them. */
#ifndef STRIDED_LINALG_ORDER_H
#define STRIDED_LINALG_ORDER_H

#include "strided/linalg/basics/lines.h"
#include "strided/shared/context.h"

ALWAYS_INLINE int64_t *take_indices(context *c, int64_t n) { return (int64_t *)take_workspace(c, n); }

/* Fills `order` with the indices of the values, so that sign*value ascends. Shell's sort needs no more memory. */
SHARED void sort_indices(int64_t n, const double *values, double sign, int64_t *order) {
  for (int64_t i = 0; i < n; i++) order[i] = i;
  int64_t gap = 1;
  while (gap < n / 5) gap = 3 * gap + 1;
  for (; gap > 0; gap /= 3) {
    for (int64_t i = gap; i < n; i++) {
      const int64_t moved = order[i];
      int64_t place = i;
      for (; place >= gap && sign * values[order[place - gap]] > sign * values[moved]; place -= gap) {
        order[place] = order[place - gap];
      }
      order[place] = moved;
    }
  }
}

/* Column j of `to` becomes column order[j] of A. Both have contiguous columns. */
SHARED void gather_columns(int isa, view A, const int64_t *order, view to) {
  for (int64_t j = 0; j < to.columns; j++) copy_line(isa, A.rows, at(A, 0, order[j]), at(to, 0, j));
}

#endif

/*
 * The shape of a supernodal factor: see supernodes.ts. No user can reach the arrays of an analysis, so their indices
 * are trusted.
 */
#ifndef STRIDED_SPARSE_SUPERNODES_H
#define STRIDED_SPARSE_SUPERNODES_H

#include "strided/private/arguments.h"

typedef struct {
  int64_t count, order, entries;
  const int32_t *column_starts, *row_starts, *row_indices, *panel_starts;
} panel_layout;

static inline panel_layout layout_arg(call *c) {
  panel_layout S = {0, 0, 0, 0, 0, 0, 0};
  int64_t starts = ANY;
  S.column_starts = (const int32_t *)whole_arg(c, "columnStarts", INTEGERS, &starts);
  S.row_starts = integers_arg(c, "rowStarts", starts);
  S.row_indices = integers_arg(c, "rowIndices", ANY);
  S.panel_starts = integers_arg(c, "panelStarts", starts);
  if (c->refused || starts == 0) return S;
  S.count = starts - 1;
  S.order = S.column_starts[S.count];
  S.entries = S.panel_starts[S.count];
  return S;
}

/* The panel of supernode s in a triangle. */
ALWAYS_INLINE view panel_of(const panel_layout *S, const double *triangle, int64_t s) {
  return dense((double *)triangle + S->panel_starts[s], S->row_starts[s + 1] - S->row_starts[s],
               S->column_starts[s + 1] - S->column_starts[s]);
}

#endif

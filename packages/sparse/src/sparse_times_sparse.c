/*
 * C := A*B, a row at a time: see sparse_times_sparse.ts. The patterns may be a user's, so each index is read once, and
 * checked before its use. A bad one ends the product early.
 */
#include "strided/private/arguments.h"

#include "user_rows.h"

/* Up to this many columns, insertion is the quickest sort. */
#define MOST_INSERTED 48

/* Shell's sort with Knuth's gaps, which is insertion for a short list. It needs no memory, and no recursion. */
ALWAYS_INLINE void sort_columns(int32_t *list, int64_t n) {
  int64_t gap = 1;
  while (n > MOST_INSERTED && gap < n / 9) gap = 3 * gap + 1;
  for (; gap > 0; gap /= 3) {
    for (int64_t p = gap; p < n; p++) {
      const int32_t j = list[p];
      int64_t q = p;
      for (; q >= gap && list[q - gap] > j; q -= gap) list[q] = list[q - gap];
      list[q] = j;
    }
  }
}

/* The arrays of C, and the work for each of its columns. */
typedef struct {
  int64_t columns, room;
  int32_t *last_rows, *starts, *indices;
  double *sums, *values;
} product_rows;

ALWAYS_INLINE int64_t multiply_rows(int writes, user_rows A, user_rows B, product_rows C) {
  int64_t entries = 0;
  for (int64_t j = 0; j < C.columns; j++) C.last_rows[j] = -1;
  for (int64_t i = 0, p = 0; i < A.rows && entries <= INT32_MAX; i++) {
    const int64_t first = entries, end = A.starts[i + 1];
    if (!is_row_sound(A, p, end)) return entries;
    for (; p < end; p++) {
      const int64_t k = A.indices[p];
      if (k < 0 || k >= B.rows) return entries;
      const int64_t start = B.starts[k], stop = B.starts[k + 1];
      if (!is_row_sound(B, start, stop)) return entries;
      const double factor = A.values[p];
      for (int64_t q = start; q < stop; q++) {
        const int64_t j = B.indices[q];
        if (j < 0 || j >= C.columns) return entries;
        if (writes) C.sums[j] += factor * B.values[q];
        if (C.last_rows[j] == i) continue;
        if (writes && entries == C.room) return entries;
        C.last_rows[j] = (int32_t)i;
        if (writes) C.indices[entries] = (int32_t)j;
        entries++;
      }
    }
    if (!writes) continue;
    sort_columns(C.indices + first, entries - first);
    for (int64_t q = first; q < entries; q++) {
      C.values[q] = C.sums[C.indices[q]];
      C.sums[C.indices[q]] = 0.0;
    }
    C.starts[i + 1] = (int32_t)entries;
  }
  return entries;
}

static double enter_sparse_times_sparse(call *c) {
  const user_rows A = user_rows_arg(c);
  const user_rows B = user_rows_arg(c);
  product_rows C = {ANY, ANY, 0, 0, 0, 0, 0};
  C.last_rows = (int32_t *)whole_arg(c, "lastRows", INTEGERS, &C.columns);
  C.sums = doubles_arg(c, "sums", C.columns);
  C.starts = integers_arg(c, "rowStarts", A.rows + 1);
  C.indices = (int32_t *)whole_arg(c, "columnIndices", INTEGERS, &C.room);
  C.values = doubles_arg(c, "values", C.room);
  if (!is_accepted(c)) return 0;
  return (double)(C.room > 0 ? multiply_rows(1, A, B, C) : multiply_rows(0, A, B, C));
}

EXPORT(sparse_times_sparse)

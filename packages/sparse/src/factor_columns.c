/* A = L*L^T, a column at a time: see factor_columns.ts. The arrays of the analysis are private, and trusted. */
#include "strided/private/arguments.h"

static double enter_factor_columns(call *c) {
  int64_t starts = ANY, entries = ANY;
  const int32_t *row_starts = (const int32_t *)whole_arg(c, "rowStarts", INTEGERS, &starts);
  const int32_t *rows = (const int32_t *)whole_arg(c, "rowIndices", INTEGERS, &entries);
  const int32_t *update_starts = integers_arg(c, "updateStarts", starts);
  const int32_t *updates = integers_arg(c, "updates", ANY);
  const int32_t *load_starts = integers_arg(c, "loadStarts", starts);
  const int32_t *loads = integers_arg(c, "loads", ANY);
  const double *values = doubles_arg(c, "values", ANY);
  double *column = doubles_arg(c, "column", starts - 1);
  double *L = doubles_arg(c, "L", entries);
  if (!is_accepted(c)) return 0;

  for (int64_t j = 0; j < starts - 1; j++) column[j] = 0.0;
  for (int64_t j = 0; j < starts - 1; j++) {
    for (int64_t e = load_starts[j]; e < load_starts[j + 1]; e++) column[rows[loads[2 * e]]] = values[loads[2 * e + 1]];
    /* a := a - L(j:, k)*L(j, k) */
    for (int64_t u = update_starts[j]; u < update_starts[j + 1]; u++) {
      const double factor = L[updates[2 * u + 1]];
      for (int64_t p = updates[2 * u + 1], end = row_starts[updates[2 * u] + 1]; p < end; p++)
        column[rows[p]] -= L[p] * factor;
    }
    if (!(column[j] > 0.0)) return (double)(j + 1);
    /* l := a/sqrt(a_j) */
    const double root = square_root(column[j]);
    L[row_starts[j]] = root;
    for (int64_t p = row_starts[j] + 1, end = row_starts[j + 1]; p < end; p++) {
      L[p] = column[rows[p]] / root;
      column[rows[p]] = 0.0;
    }
  }
  return 0;
}

EXPORT(factor_columns)

/* The factors by rows again, for new values: see refactor_rows.ts. Every index is private, and trusted. */
#include "strided/private/arguments.h"

static double enter_refactor_rows(call *c) {
  int64_t n = ANY, entries = ANY;
  const double threshold = number_arg(c, "threshold");
  const int32_t *row_starts = integers_arg(c, "rowStarts", ANY);
  const int32_t *columns = integers_arg(c, "columnIndices", ANY);
  const double *values = doubles_arg(c, "values", ANY);
  const int32_t *row_order = (const int32_t *)whole_arg(c, "rowOrder", INTEGERS, &n);
  const int32_t *block = integers_arg(c, "blockStarts", ANY);
  const int32_t *positions = integers_arg(c, "positions", n);
  const int32_t *starts = integers_arg(c, "starts", n + 1);
  const int32_t *pivots = integers_arg(c, "pivots", n);
  const int32_t *indices = (const int32_t *)whole_arg(c, "indices", INTEGERS, &entries);
  double *x = doubles_arg(c, "x", n);
  double *factors = doubles_arg(c, "factors", entries);
  if (!is_accepted(c)) return 0;

  double growth = 0.0;
  for (int64_t k = 0; k < n; k++) x[k] = 0.0;
  for (int64_t k = 0; k < n; k++) {
    if (block[1] == k) block++;
    for (int64_t p = row_starts[row_order[k]], end = row_starts[row_order[k] + 1]; p < end; p++)
      x[positions[columns[p]]] = values[p];
    /* l := x*U^-1, and x := x - l*U */
    for (int64_t q = starts[k]; q < pivots[k]; q++) {
      const int32_t s = indices[q];
      const double l = x[s];
      x[s] = 0.0;
      factors[q] = l;
      if (s < block[0]) continue;
      growth = max_abs(growth, l);
      for (int64_t p = pivots[s] + 1, end = starts[s + 1]; p < end; p++) x[indices[p]] -= l * factors[p];
    }
    /* u := x/pivot */
    const double pivot = x[k];
    double largest = absolute(pivot);
    x[k] = 0.0;
    factors[pivots[k]] = pivot;
    for (int64_t q = pivots[k] + 1, end = starts[k + 1]; q < end; q++) {
      largest = max_abs(largest, x[indices[q]]);
      factors[q] = x[indices[q]] / pivot;
      x[indices[q]] = 0.0;
    }
    if (!(absolute(pivot) > threshold * largest)) return from_bits(INFINITY_BITS);
    growth = max_abs(growth, largest);
  }
  return growth;
}

EXPORT(refactor_rows)

/* X := (L*U)^-1*X, for factors by rows: see solve_rows.ts. Every index is private, and trusted. */
#include "strided/private/arguments.h"

/* `rest`, less the products of some entries with their elements of x. */
ALWAYS_INLINE double less_products(double rest, const int32_t *indices, const double *factors, int64_t first,
                                   int64_t end, const double *x) {
  for (int64_t p = first; p < end; p++) rest -= factors[p] * x[indices[p]];
  return rest;
}

static double enter_solve_rows(call *c) {
  int64_t borders = ANY, n = ANY, entries = ANY, elements = ANY;
  const int32_t *blocks = (const int32_t *)whole_arg(c, "blockStarts", INTEGERS, &borders);
  const int32_t *starts = integers_arg(c, "starts", ANY);
  const int32_t *pivots = (const int32_t *)whole_arg(c, "pivots", INTEGERS, &n);
  const int32_t *indices = (const int32_t *)whole_arg(c, "indices", INTEGERS, &entries);
  const double *factors = doubles_arg(c, "factors", entries);
  double *X = (double *)whole_arg(c, "X", DOUBLES, &elements);
  if (!is_accepted(c) || n == 0) return 0;

  for (int64_t first = 0; first + n <= elements; first += n) {
    double *x = X + first;
    for (int64_t b = 0; b < borders - 1; b++) {
      for (int64_t k = blocks[b]; k < blocks[b + 1]; k++)
        x[k] = less_products(x[k], indices, factors, starts[k], pivots[k], x) / factors[pivots[k]];
      for (int64_t k = blocks[b + 1] - 2; k >= blocks[b]; k--)
        x[k] = less_products(x[k], indices, factors, pivots[k] + 1, starts[k + 1], x);
    }
  }
  return 0;
}

EXPORT(solve_rows)

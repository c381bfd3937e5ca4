/* Copies a square matrix in other units, and measures the copy. lib/kernels/rescale.ts describes the arguments. */
#include "strided/shared/addon.h"

#include "strided/shared/access.h"

#define KERNELS "strided/kernels/rescale.h"
#include "strided/shared/each-isa.h"

static double enter_rescale(call *c) {
  const int64_t N = count_arg(c, "N");
  const view A = rows_arg(c, "A", N, N);
  const view rows = rows_arg(c, "rows", 2, N);
  const view columns = rows_arg(c, "columns", 3, N);
  const view B = rows_arg(c, "B", N, N);
  if (is_accepted(c)) ON(c->context.isa, rescale)(&A, &rows, &columns, &B);
  return 0;
}

EXPORT(rescale)

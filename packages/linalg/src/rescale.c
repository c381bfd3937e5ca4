/* B := A, scaled, and measures B. lib/systems/kernels/rescale.ts describes the arguments. */
#include "strided/private/arguments.h"

#include "strided/shared/access.h"

#define KERNELS "strided/kernels/rescale.h"
#include "strided/shared/each-isa.h"

static double enter_rescale(call *c) {
  const view A = rows_view_arg(c, "A", ANY, ANY);
  const view rows = rows_view_arg(c, "rows", 2, A.rows);
  const view columns = rows_view_arg(c, "columns", 3, A.columns);
  const view B = rows_view_arg(c, "B", A.rows, A.columns);
  if (is_accepted(c) && !is_empty(A)) ON(c->context.isa, rescale)(&A, &rows, &columns, &B);
  return 0;
}

EXPORT(rescale)

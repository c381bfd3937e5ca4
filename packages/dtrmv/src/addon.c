#include "strided/shared/addon.h"

#include "run.h"

static double enter_dtrmv(call *c) {
  const int upper = upper_arg(c);
  const int trans = trans_arg(c, "trans");
  const int unit = unit_arg(c);
  const int64_t N = count_arg(c, "N");
  const view A = matrix_arg(c, "A", N, N);
  const view x = vector_arg(c, "x", N);
  if (N > 0 && x.down == 0) refuse_range(c, "strideX", " must be non-zero");
  if (COMPACT && !have_unit_steps(trans ? transposed(A) : A, x))
    refuse_range(c, "x", " must run beside the lines of A");
  if (is_accepted(c) && c->context.threads > 1 && parts_of_triangle(N) > 1) reserve(c, 2 * N);
  if (is_accepted(c)) run_dtrmv(c->context, upper, trans, unit, A, x);
  return 0;
}

EXPORT(dtrmv)

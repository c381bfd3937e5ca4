#include "strided/shared/addon.h"

#include "run.h"

static double enter_dlange(call *c) {
  const int norm = option_arg(c, "norm", STRIDED_ONE_NORM, STRIDED_MAX_NORM);
  if (!is_norm(norm)) refuse_type(c, "norm", " must be the code of an option");
  const int64_t M = size_arg(c, "M");
  const int64_t N = size_arg(c, "N");
  const view A = matrix_arg(c, "A", M, N);
  if (COMPACT && abs64(A.down) != 1 && abs64(A.across) != 1) refuse_range(c, "A", " must have no gaps");
  return is_accepted(c) ? run_dlange(c->context, norm, A) : 0;
}

EXPORT(dlange)

#include "strided/shared/addon.h"

#include "run.h"

static double enter_iladlr(call *c) {
  const int64_t M = size_arg(c, "M");
  const int64_t N = size_arg(c, "N");
  const view A = matrix_arg(c, "A", M, N);
  return is_accepted(c) ? (double)run_iladlr(c->context, A) : 0;
}

EXPORT(iladlr)

/* The way into dgemv and sgemv from JavaScript. */
#ifndef STRIDED_LINALG_GEMV_ADDON_H
#define STRIDED_LINALG_GEMV_ADDON_H

#include "strided/shared/addon.h"

#include "strided/linalg/multiply/gemv.h"

static inline double enter_gemv(call *c) {
  const int trans = trans_arg(c, "trans");
  const int64_t M = count_arg(c, "M");
  const int64_t N = count_arg(c, "N");
  const real alpha = (real)number_arg(c, "alpha");
  const view A = operand_arg(c, "A", trans, trans ? N : M, trans ? M : N);
  const view x = vector_arg(c, "x", A.columns);
  const real beta = (real)number_arg(c, "beta");
  const view y = vector_arg(c, "y", A.rows);
  if (is_accepted(c)) gemv(c->context, alpha, A, x, beta, y);
  return 0;
}

#endif

/* The way into dgemm and sgemm from JavaScript. */
#ifndef STRIDED_LINALG_GEMM_ADDON_H
#define STRIDED_LINALG_GEMM_ADDON_H

#include "strided/shared/addon.h"

#include "strided/linalg/multiply/multiply.h"

static inline double enter_gemm(call *c) {
  const int transA = trans_arg(c, "transA");
  const int transB = trans_arg(c, "transB");
  const int64_t M = count_arg(c, "M");
  const int64_t N = count_arg(c, "N");
  const int64_t K = count_arg(c, "K");
  const real alpha = (real)number_arg(c, "alpha");
  const view A = operand_arg(c, "A", transA, M, K);
  const view B = operand_arg(c, "B", transB, K, N);
  const real beta = (real)number_arg(c, "beta");
  const view C = matrix_arg(c, "C", M, N);
  if (reserve(c, 0)) multiply(c->context, alpha, A, B, beta, C);
  return 0;
}

#endif

/* The way into dgemv and sgemv from C. */
#ifndef STRIDED_LINALG_GEMV_INTERFACE_H
#define STRIDED_LINALG_GEMV_INTERFACE_H

#include "strided/linalg/multiply/gemv.h"
#include "strided/shared/interface.h"

static inline int gemv_ndarray(strided_trans trans, int64_t M, int64_t N, real alpha, const real *A, int64_t strideA1,
                               int64_t strideA2, int64_t offsetA, const real *x, int64_t strideX, int64_t offsetX,
                               real beta, real *y, int64_t strideY, int64_t offsetY) {
  if (!is_trans(trans) || M < 0 || N < 0) return STRIDED_BAD_ARGUMENT;
  if (strideX == 0 || strideY == 0) return STRIDED_BAD_ARGUMENT;
  const view a = applied(trans, matrix_at(A, M, N, strideA1, strideA2, offsetA));
  gemv(plain_context(), alpha, a, vector_at(x, a.columns, strideX, offsetX), beta,
       vector_at(y, a.rows, strideY, offsetY));
  return 0;
}

static inline int gemv_main(strided_order order, strided_trans trans, int64_t M, int64_t N, real alpha, const real *A,
                            int64_t LDA, const real *x, int64_t strideX, real beta, real *y, int64_t strideY) {
  if (!is_order(order)) return STRIDED_BAD_ARGUMENT;
  return gemv_ndarray(trans, M, N, alpha, A, down_of(order, LDA), across_of(order, LDA), 0, x, strideX,
                      start_of(trans != STRIDED_NO_TRANSPOSE ? M : N, strideX), beta, y, strideY,
                      start_of(trans != STRIDED_NO_TRANSPOSE ? N : M, strideY));
}

#endif

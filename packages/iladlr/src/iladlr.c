#include "strided/iladlr.h"

#include "run.h"
#include "strided/shared/interface.h"

int64_t strided_iladlr_ndarray(int64_t M, int64_t N, const double *A, int64_t strideA1, int64_t strideA2,
                               int64_t offsetA) {
  return run_iladlr(plain_context(), matrix_at(A, M, N, strideA1, strideA2, offsetA));
}

int64_t strided_iladlr(strided_order order, int64_t M, int64_t N, const double *A, int64_t LDA) {
  return is_order(order) ? strided_iladlr_ndarray(M, N, A, down_of(order, LDA), across_of(order, LDA), 0) : -1;
}

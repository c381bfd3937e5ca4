#include "strided/dgemv.h"

#include "strided/linalg/routines/gemv-interface.h"

int strided_dgemv(strided_order order, strided_trans trans, int64_t M, int64_t N, double alpha, const double *A,
                  int64_t LDA, const double *x, int64_t strideX, double beta, double *y, int64_t strideY) {
  return gemv_main(order, trans, M, N, alpha, A, LDA, x, strideX, beta, y, strideY);
}

int strided_dgemv_ndarray(strided_trans trans, int64_t M, int64_t N, double alpha, const double *A, int64_t strideA1,
                          int64_t strideA2, int64_t offsetA, const double *x, int64_t strideX, int64_t offsetX,
                          double beta, double *y, int64_t strideY, int64_t offsetY) {
  return gemv_ndarray(trans, M, N, alpha, A, strideA1, strideA2, offsetA, x, strideX, offsetX, beta, y, strideY,
                      offsetY);
}

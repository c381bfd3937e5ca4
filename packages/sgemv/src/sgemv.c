#define STRIDED_SINGLE
#include "strided/sgemv.h"

#include "strided/linalg/routines/gemv-interface.h"

int strided_sgemv(strided_order order, strided_trans trans, int64_t M, int64_t N, float alpha, const float *A,
                  int64_t LDA, const float *x, int64_t strideX, float beta, float *y, int64_t strideY) {
  return gemv_main(order, trans, M, N, alpha, A, LDA, x, strideX, beta, y, strideY);
}

int strided_sgemv_ndarray(strided_trans trans, int64_t M, int64_t N, float alpha, const float *A, int64_t strideA1,
                          int64_t strideA2, int64_t offsetA, const float *x, int64_t strideX, int64_t offsetX,
                          float beta, float *y, int64_t strideY, int64_t offsetY) {
  return gemv_ndarray(trans, M, N, alpha, A, strideA1, strideA2, offsetA, x, strideX, offsetX, beta, y, strideY,
                      offsetY);
}

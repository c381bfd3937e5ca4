#define STRIDED_SINGLE
#include "strided/sgemm.h"

#include "strided/linalg/routines/gemm-interface.h"

int strided_sgemm(strided_order order, strided_trans transA, strided_trans transB, int64_t M, int64_t N, int64_t K,
                  float alpha, const float *A, int64_t LDA, const float *B, int64_t LDB, float beta, float *C,
                  int64_t LDC) {
  return gemm_main(order, transA, transB, M, N, K, alpha, A, LDA, B, LDB, beta, C, LDC);
}

int strided_sgemm_ndarray(strided_trans transA, strided_trans transB, int64_t M, int64_t N, int64_t K, float alpha,
                          const float *A, int64_t strideA1, int64_t strideA2, int64_t offsetA, const float *B,
                          int64_t strideB1, int64_t strideB2, int64_t offsetB, float beta, float *C, int64_t strideC1,
                          int64_t strideC2, int64_t offsetC) {
  return gemm_ndarray(transA, transB, M, N, K, alpha, A, strideA1, strideA2, offsetA, B, strideB1, strideB2, offsetB,
                      beta, C, strideC1, strideC2, offsetC);
}

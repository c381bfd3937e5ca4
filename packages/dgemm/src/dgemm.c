#include "strided/dgemm.h"

#include "strided/linalg/routines/gemm-interface.h"

int strided_dgemm(strided_order order, strided_trans transA, strided_trans transB, int64_t M, int64_t N, int64_t K,
                  double alpha, const double *A, int64_t LDA, const double *B, int64_t LDB, double beta, double *C,
                  int64_t LDC) {
  return gemm_main(order, transA, transB, M, N, K, alpha, A, LDA, B, LDB, beta, C, LDC);
}

int strided_dgemm_ndarray(strided_trans transA, strided_trans transB, int64_t M, int64_t N, int64_t K, double alpha,
                          const double *A, int64_t strideA1, int64_t strideA2, int64_t offsetA, const double *B,
                          int64_t strideB1, int64_t strideB2, int64_t offsetB, double beta, double *C, int64_t strideC1,
                          int64_t strideC2, int64_t offsetC) {
  return gemm_ndarray(transA, transB, M, N, K, alpha, A, strideA1, strideA2, offsetA, B, strideB1, strideB2, offsetB,
                      beta, C, strideC1, strideC2, offsetC);
}

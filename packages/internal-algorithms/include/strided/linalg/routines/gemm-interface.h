/* The way into dgemm and sgemm from C. */
#ifndef STRIDED_LINALG_GEMM_INTERFACE_H
#define STRIDED_LINALG_GEMM_INTERFACE_H

#include "strided/linalg/multiply/multiply.h"
#include "strided/shared/heap.h"

static inline int gemm_ndarray(strided_trans transA, strided_trans transB, int64_t M, int64_t N, int64_t K, real alpha,
                               const real *A, int64_t strideA1, int64_t strideA2, int64_t offsetA, const real *B,
                               int64_t strideB1, int64_t strideB2, int64_t offsetB, real beta, real *C,
                               int64_t strideC1, int64_t strideC2, int64_t offsetC) {
  if (!is_trans(transA) || !is_trans(transB) || M < 0 || N < 0 || K < 0) return STRIDED_BAD_ARGUMENT;
  const int turns_a = transA != STRIDED_NO_TRANSPOSE;
  const int turns_b = transB != STRIDED_NO_TRANSPOSE;
  const view a = applied(transA, matrix_at(A, turns_a ? K : M, turns_a ? M : K, strideA1, strideA2, offsetA));
  const view b = applied(transB, matrix_at(B, turns_b ? N : K, turns_b ? K : N, strideB1, strideB2, offsetB));
  context c;
  void *memory = acquire(&c, 0);
  if (!memory) return STRIDED_NO_MEMORY;
  multiply(c, alpha, a, b, beta, matrix_at(C, M, N, strideC1, strideC2, offsetC));
  return release(memory, 0);
}

static inline int gemm_main(strided_order order, strided_trans transA, strided_trans transB, int64_t M, int64_t N,
                            int64_t K, real alpha, const real *A, int64_t LDA, const real *B, int64_t LDB, real beta,
                            real *C, int64_t LDC) {
  if (!is_order(order)) return STRIDED_BAD_ARGUMENT;
  return gemm_ndarray(transA, transB, M, N, K, alpha, A, down_of(order, LDA), across_of(order, LDA), 0, B,
                      down_of(order, LDB), across_of(order, LDB), 0, beta, C, down_of(order, LDC),
                      across_of(order, LDC), 0);
}

#endif

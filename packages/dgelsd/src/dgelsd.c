#include "strided/dgelsd.h"

#include "run.h"
#include "strided/shared/heap.h"

int strided_dgelsd_ndarray(int64_t M, int64_t N, int64_t NRHS, double *A, int64_t strideA1, int64_t strideA2,
                           int64_t offsetA, double *B, int64_t strideB1, int64_t strideB2, int64_t offsetB, double *S,
                           int64_t strideS, int64_t offsetS, double rcond) {
  if (M < 0 || N < 0 || NRHS < 0) return STRIDED_BAD_ARGUMENT;
  const view a = matrix_at(A, M, N, strideA1, strideA2, offsetA);
  const view b = matrix_at(B, max64(M, N), NRHS, strideB1, strideB2, offsetB);
  const view s = vector_at(S, min64(M, N), strideS, offsetS);
  const dgelsd_arguments given = {a, b, s, rcond};
  context c;
  void *memory = acquire(&c, dgelsd_workspace(&given));
  if (!memory) return STRIDED_NO_MEMORY;
  return release(memory, run_dgelsd(c, &given));
}

int strided_dgelsd(strided_order order, int64_t M, int64_t N, int64_t NRHS, double *A, int64_t LDA, double *B,
                   int64_t LDB, double *S, double rcond) {
  if (!is_order(order)) return STRIDED_BAD_ARGUMENT;
  return strided_dgelsd_ndarray(M, N, NRHS, A, down_of(order, LDA), across_of(order, LDA), 0, B, down_of(order, LDB),
                                across_of(order, LDB), 0, S, 1, 0, rcond);
}

#ifndef STRIDED_DGEMM_H
#define STRIDED_DGEMM_H

#include <stdint.h>

#include "strided/shared/options.h"

#ifdef __cplusplus
extern "C" {
#endif

/*
 * Multiplies two matrices: C = alpha*op(A)*op(B) + beta*C. Returns 0. A negative result is a failure that options.h
 * names.
 */
int strided_dgemm(strided_order order, strided_trans transA, strided_trans transB, int64_t M, int64_t N, int64_t K,
                  double alpha, const double *A, int64_t LDA, const double *B, int64_t LDB, double beta, double *C,
                  int64_t LDC);

/* The ndarray form, with element (i, j) of a matrix at offset + i*stride1 + j*stride2. */
int strided_dgemm_ndarray(strided_trans transA, strided_trans transB, int64_t M, int64_t N, int64_t K, double alpha,
                          const double *A, int64_t strideA1, int64_t strideA2, int64_t offsetA, const double *B,
                          int64_t strideB1, int64_t strideB2, int64_t offsetB, double beta, double *C, int64_t strideC1,
                          int64_t strideC2, int64_t offsetC);

#ifdef __cplusplus
}
#endif

#endif

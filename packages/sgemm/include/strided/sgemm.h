#ifndef STRIDED_SGEMM_H
#define STRIDED_SGEMM_H

#include <stdint.h>

#include "strided/shared/options.h"

#ifdef __cplusplus
extern "C" {
#endif

/*
 * Multiplies two matrices of floats: C = alpha*op(A)*op(B) + beta*C. Returns 0. A negative result is a failure that
 * options.h names.
 */
int strided_sgemm(strided_order order, strided_trans transA, strided_trans transB, int64_t M, int64_t N, int64_t K,
                  float alpha, const float *A, int64_t LDA, const float *B, int64_t LDB, float beta, float *C,
                  int64_t LDC);

/* The ndarray form, with element (i, j) of a matrix at offset + i*stride1 + j*stride2. */
int strided_sgemm_ndarray(strided_trans transA, strided_trans transB, int64_t M, int64_t N, int64_t K, float alpha,
                          const float *A, int64_t strideA1, int64_t strideA2, int64_t offsetA, const float *B,
                          int64_t strideB1, int64_t strideB2, int64_t offsetB, float beta, float *C, int64_t strideC1,
                          int64_t strideC2, int64_t offsetC);

#ifdef __cplusplus
}
#endif

#endif

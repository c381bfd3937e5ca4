#ifndef STRIDED_DTRSM_H
#define STRIDED_DTRSM_H

#include <stdint.h>

#include "strided/shared/options.h"

#ifdef __cplusplus
extern "C" {
#endif

/*
 * Solves op(A)*X = alpha*B or X*op(A) = alpha*B, for a triangular A. Returns 0. A negative result is a failure that
 * options.h names.
 */
int strided_dtrsm(strided_order order, strided_side side, strided_uplo uplo, strided_trans transA, strided_diag diag,
                  int64_t M, int64_t N, double alpha, const double *A, int64_t LDA, double *B, int64_t LDB);

/* The ndarray form, with element (i, j) of a matrix at offset + i*stride1 + j*stride2. */
int strided_dtrsm_ndarray(strided_side side, strided_uplo uplo, strided_trans transA, strided_diag diag, int64_t M,
                          int64_t N, double alpha, const double *A, int64_t strideA1, int64_t strideA2, int64_t offsetA,
                          double *B, int64_t strideB1, int64_t strideB2, int64_t offsetB);

#ifdef __cplusplus
}
#endif

#endif

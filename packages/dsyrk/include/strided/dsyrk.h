#ifndef STRIDED_DSYRK_H
#define STRIDED_DSYRK_H

#include <stdint.h>

#include "strided/shared/options.h"

#ifdef __cplusplus
extern "C" {
#endif

/*
 * Multiplies a matrix by its own transpose: one triangle of C = alpha*op(A)*op(A)^T + beta*C. Returns 0. A negative
 * result is a failure that options.h names.
 */
int strided_dsyrk(strided_order order, strided_uplo uplo, strided_trans trans, int64_t N, int64_t K, double alpha,
                  const double *A, int64_t LDA, double beta, double *C, int64_t LDC);

/* The ndarray form, with element (i, j) of a matrix at offset + i*stride1 + j*stride2. */
int strided_dsyrk_ndarray(strided_uplo uplo, strided_trans trans, int64_t N, int64_t K, double alpha, const double *A,
                          int64_t strideA1, int64_t strideA2, int64_t offsetA, double beta, double *C, int64_t strideC1,
                          int64_t strideC2, int64_t offsetC);

#ifdef __cplusplus
}
#endif

#endif

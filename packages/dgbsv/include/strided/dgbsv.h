#ifndef STRIDED_DGBSV_H
#define STRIDED_DGBSV_H

#include <stdint.h>

#include "strided/shared/options.h"

#ifdef __cplusplus
extern "C" {
#endif

/*
 * Solves A*X = B for a band matrix A, by LU factorization with partial pivoting. Returns 0, or the place of the
 * first zero pivot, counted from 1. A negative result is a failure that options.h names.
 */
int strided_dgbsv(strided_order order, int64_t N, int64_t KL, int64_t KU, int64_t NRHS, double *AB, int64_t LDAB,
                  int32_t *IPIV, double *B, int64_t LDB);

/* The ndarray form, with element (i, j) of a matrix at offset + i*stride1 + j*stride2. */
int strided_dgbsv_ndarray(int64_t N, int64_t KL, int64_t KU, int64_t NRHS, double *AB, int64_t strideAB1,
                          int64_t strideAB2, int64_t offsetAB, int32_t *IPIV, int64_t strideIPIV, int64_t offsetIPIV,
                          double *B, int64_t strideB1, int64_t strideB2, int64_t offsetB);

#ifdef __cplusplus
}
#endif

#endif

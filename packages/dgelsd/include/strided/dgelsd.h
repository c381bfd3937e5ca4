#ifndef STRIDED_DGELSD_H
#define STRIDED_DGELSD_H

#include <stdint.h>

#include "strided/shared/options.h"

#ifdef __cplusplus
extern "C" {
#endif

/*
 * Finds the least-squares solution of A*X = B that has the least norm, at any rank, by the SVD. NaN or Infinity in
 * the input is refused. Returns the rank, or a failure that options.h names. It also gives -1, which is
 * STRIDED_BAD_ARGUMENT, if an iteration reached its cap, which no finite matrix is known to do; A is then destroyed.
 */
int strided_dgelsd(strided_order order, int64_t M, int64_t N, int64_t NRHS, double *A, int64_t LDA, double *B,
                   int64_t LDB, double *S, double rcond);

/* The ndarray form, with element (i, j) of a matrix at offset + i*stride1 + j*stride2. */
int strided_dgelsd_ndarray(int64_t M, int64_t N, int64_t NRHS, double *A, int64_t strideA1, int64_t strideA2,
                           int64_t offsetA, double *B, int64_t strideB1, int64_t strideB2, int64_t offsetB, double *S,
                           int64_t strideS, int64_t offsetS, double rcond);

#ifdef __cplusplus
}
#endif

#endif

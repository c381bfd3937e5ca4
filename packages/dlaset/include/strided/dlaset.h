#ifndef STRIDED_DLASET_H
#define STRIDED_DLASET_H

#include <stdint.h>

#include "strided/shared/options.h"

#ifdef __cplusplus
extern "C" {
#endif

/*
 * Sets the part `uplo` of the M by N matrix A to alpha, and its diagonal to beta.
 * Does nothing if an option is unknown.
 */
void strided_dlaset(strided_order order, strided_uplo uplo, int64_t M, int64_t N, double alpha, double beta, double *A,
                    int64_t LDA);

/* The ndarray form, with element (i, j) at offsetA + i*strideA1 + j*strideA2. */
void strided_dlaset_ndarray(strided_uplo uplo, int64_t M, int64_t N, double alpha, double beta, double *A,
                            int64_t strideA1, int64_t strideA2, int64_t offsetA);

#ifdef __cplusplus
}
#endif

#endif

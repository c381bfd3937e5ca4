#include "strided/dlaset.h"

#include "run.h"
#include "strided/shared/interface.h"

void strided_dlaset_ndarray(strided_uplo uplo, int64_t M, int64_t N, double alpha, double beta, double *A,
                            int64_t strideA1, int64_t strideA2, int64_t offsetA) {
  if (is_triangle(uplo) || uplo == STRIDED_ALL)
    run_dlaset(plain_context(), uplo, alpha, beta, matrix_at(A, M, N, strideA1, strideA2, offsetA));
}

void strided_dlaset(strided_order order, strided_uplo uplo, int64_t M, int64_t N, double alpha, double beta, double *A,
                    int64_t LDA) {
  if (is_order(order))
    strided_dlaset_ndarray(uplo, M, N, alpha, beta, A, down_of(order, LDA), across_of(order, LDA), 0);
}

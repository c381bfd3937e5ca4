#include "strided/dtrmv.h"

#include "run.h"
#include "strided/shared/interface.h"

void strided_dtrmv_ndarray(strided_uplo uplo, strided_trans trans, strided_diag diag, int64_t N, const double *A,
                           int64_t strideA1, int64_t strideA2, int64_t offsetA, double *x, int64_t strideX,
                           int64_t offsetX) {
  if (!is_triangle(uplo) || !is_trans(trans) || !is_diag(diag) || strideX == 0) return;
  run_dtrmv(plain_context(), uplo == STRIDED_UPPER, trans != STRIDED_NO_TRANSPOSE, diag == STRIDED_UNIT,
            matrix_at(A, N, N, strideA1, strideA2, offsetA), vector_at(x, N, strideX, offsetX));
}

void strided_dtrmv(strided_order order, strided_uplo uplo, strided_trans trans, strided_diag diag, int64_t N,
                   const double *A, int64_t LDA, double *x, int64_t strideX) {
  if (!is_order(order)) return;
  strided_dtrmv_ndarray(uplo, trans, diag, N, A, down_of(order, LDA), across_of(order, LDA), 0, x, strideX,
                        start_of(N, strideX));
}

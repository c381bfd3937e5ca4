#include "strided/dtrmv.h"

#include "kernel.h"

static void run(int isa, int uplo, int trans, int diag, int64_t N, const double *A, int64_t strideA1, int64_t strideA2, double *x, int64_t sx) {
  static rectangle *const dots[] = BY_ISA(dots), *const axpys[] = BY_ISA(axpys), *const contiguous_axpys[] = BY_ISA(contiguous_axpys);
  static void (*const by_contiguous_rows[])(int, int64_t, const double *, int64_t, double *, int64_t) = BY_ISA(by_contiguous_rows);
  if (N <= 0) return;

  /* A transpose is a swap of strides and a flip of the triangle, and a lower triangle read backwards is an upper one. */
  const int turned = trans != STRIDED_NO_TRANSPOSE;
  int64_t s1 = turned ? strideA2 : strideA1, s2 = turned ? strideA1 : strideA2;
  if ((uplo == STRIDED_UPPER) == turned) {
    A += (N - 1) * s1 + (N - 1) * s2;
    x += (N - 1) * sx;
    s1 = -s1;
    s2 = -s2;
    sx = -sx;
  }
  const int unit = diag == STRIDED_UNIT;
  if (abs64(s1) < abs64(s2)) by_columns((abs64(s1) == 1 && sx == s1 ? contiguous_axpys : axpys)[isa], unit, N, A, s1, s2, x, sx);
  else if (abs64(s2) == 1 && sx == s2) by_contiguous_rows[isa](unit, N, A, s1, x, sx);
  else by_rows(dots[isa], unit, N, A, s1, s2, x, sx);
}

void strided_dtrmv_ndarray(strided_uplo uplo, strided_trans trans, strided_diag diag, int64_t N,
                           const double *A, int64_t strideA1, int64_t strideA2, int64_t offsetA, double *x, int64_t strideX, int64_t offsetX) {
  if (uplo != STRIDED_UPPER && uplo != STRIDED_LOWER) return;
  if (trans != STRIDED_NO_TRANSPOSE && trans != STRIDED_TRANSPOSE && trans != STRIDED_CONJUGATE_TRANSPOSE) return;
  if (diag != STRIDED_UNIT && diag != STRIDED_NON_UNIT) return;
  if (N > 0 && strideX != 0) run(widest_isa(), uplo, trans, diag, N, A + offsetA, strideA1, strideA2, x + offsetX, strideX);
}

void strided_dtrmv(strided_order order, strided_uplo uplo, strided_trans trans, strided_diag diag, int64_t N,
                   const double *A, int64_t LDA, double *x, int64_t strideX) {
  if (!is_order(order)) return;
  strided_dtrmv_ndarray(uplo, trans, diag, N, A, stride1_of(order, LDA), stride2_of(order, LDA), 0, x, strideX, start_of(N, strideX));
}

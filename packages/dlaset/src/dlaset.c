#include "strided/dlaset.h"

#include "kernel.h"

/* 32 MB. A larger matrix would not stay in the last-level cache anyway, so its stores go past it. */
#define STREAMED_MATRIX (4 << 20)

/* A line shorter than this costs more to start than to fill, so the loop runs across such lines. */
#define SHORT 4

/* Short lines crossed at a time: few enough to stay in the first-level cache from one pass to the next. */
#define TILE 256

typedef void fill_kernel(int streaming, const lines *v, int64_t growth, double value, double *A);

static void fill_rectangle(fill_kernel *fill, int streaming, int64_t M, int64_t N, double value, double *A, int64_t s1, int64_t s2) {
  const lines v = in_memory_order(M, N, s1, s2);
  if (v.length >= SHORT || v.count <= v.length) {
    fill(streaming, &v, 0, value, A);
    return;
  }
  for (int64_t j = 0; j < v.count; j += TILE) {
    lines tile = transposed(v);
    tile.length = min64(v.count - j, TILE);
    fill(0, &tile, 0, value, A + j * v.gap);
  }
}

/* The strict upper trapezoid: a triangle, and the full columns to its right. */
static void fill_upper(fill_kernel *fill, int streaming, int64_t M, int64_t N, double value, double *A, int64_t s1, int64_t s2) {
  const int64_t K = min64(M, N);
  const lines columns = {1, K - 1, s1, s2, s2}, rows = {K - 1, K - 1, s2, s1 + s2, s2};
  if (runs_down(M, N, s1, s2)) fill(streaming, &columns, 1, value, A);
  else fill(streaming, &rows, -1, value, A);
  if (N > K) fill_rectangle(fill, streaming, M, N - K, value, A + K * s2, s1, s2);
}

static void run(int isa, int uplo, int64_t M, int64_t N, double alpha, double beta, double *A, int64_t s1, int64_t s2) {
  static fill_kernel *const kernels[] = BY_ISA(fill);
  if (M <= 0 || N <= 0) return;
  /* A streaming store faults unless it is aligned, and a buffer from outside V8 may start at any byte. */
  const int streaming = M * N > STREAMED_MATRIX && (uintptr_t)A % sizeof(double) == 0;
  if (uplo == STRIDED_UPPER) fill_upper(kernels[isa], streaming, M, N, alpha, A, s1, s2);
  else if (uplo == STRIDED_LOWER) fill_upper(kernels[isa], streaming, N, M, alpha, A, s2, s1);
  else fill_rectangle(kernels[isa], streaming, M, N, alpha, A, s1, s2);
  /* The diagonal comes last, so it wins any overlap. */
  for (int64_t k = min64(M, N) - 1; k >= 0; k--) A[k * s1 + k * s2] = beta;
}

void strided_dlaset_ndarray(strided_uplo uplo, int64_t M, int64_t N, double alpha, double beta,
                            double *A, int64_t strideA1, int64_t strideA2, int64_t offsetA) {
  if (uplo != STRIDED_UPPER && uplo != STRIDED_LOWER && uplo != STRIDED_ALL) return;
  if (M > 0 && N > 0) run(widest_isa(), uplo, M, N, alpha, beta, A + offsetA, strideA1, strideA2);
}

void strided_dlaset(strided_order order, strided_uplo uplo, int64_t M, int64_t N, double alpha, double beta, double *A, int64_t LDA) {
  if (is_order(order)) strided_dlaset_ndarray(uplo, M, N, alpha, beta, A, stride1_of(order, LDA), stride2_of(order, LDA), 0);
}

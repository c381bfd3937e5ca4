#include "strided/dlaset.h"

#include "kernel.h"

/* 32 MB. A larger matrix would not stay in the last-level cache anyway, so its stores go past it. */
#define STREAMED_MATRIX (4 << 20)

/* A line shorter than this costs more to start than to fill, so the loop runs across such lines. */
#define SHORT 4

/* Short lines crossed at a time: few enough to stay in the first-level cache from one pass to the next. */
#define TILE 256

typedef void fill_kernel(int64_t n, int64_t count, int64_t gap, int64_t growth, double value, double *A);

/* Sets lines of which each is `growth` elements longer than the one before it, and none is empty. */
static void fill_lines(fill_kernel *fill, const lines *v, int64_t growth, double value, double *A) {
  if (v->count == 0) return;
  /* Each line is walked forward from its low end, which moves with the growth where the step is negative. */
  const int64_t step = abs64(v->step), gap = v->gap + growth * min64(v->step, 0);
  A += v->start + low_end(v->length, v->step);
  if (step == 1) {
    fill(v->length, v->count, gap, growth, value, A);
    return;
  }
  for (int64_t j = 0, n = v->length; j < v->count; j++, n += growth) {
    double *line = A + j * gap;
    UNROLL_BY_8 for (int64_t i = 0; i < n; i++) line[i * step] = value;
  }
}

static void fill_rectangle(fill_kernel *fill, int64_t M, int64_t N, double value, double *A, int64_t s1, int64_t s2) {
  const lines v = in_memory_order(M, N, s1, s2);
  if (v.length >= SHORT || v.count <= v.length) {
    fill_lines(fill, &v, 0, value, A);
    return;
  }
  for (int64_t j = 0; j < v.count; j += TILE) {
    lines tile = transposed(v);
    tile.length = min64(v.count - j, TILE);
    fill_lines(fill, &tile, 0, value, A + j * v.gap);
  }
}

/* The strict upper trapezoid: a triangle, and the full columns to its right. */
static void fill_upper(fill_kernel *fill, int64_t M, int64_t N, double value, double *A, int64_t s1, int64_t s2) {
  const int64_t K = min64(M, N);
  const lines columns = {1, K - 1, s1, s2, s2}, rows = {K - 1, K - 1, s2, s1 + s2, s2};
  if (runs_down(M, N, s1, s2)) fill_lines(fill, &columns, 1, value, A);
  else fill_lines(fill, &rows, -1, value, A);
  if (N > K) fill_rectangle(fill, M, N - K, value, A + K * s2, s1, s2);
}

static void run(int isa, int uplo, int64_t M, int64_t N, double alpha, double beta, double *A, int64_t s1, int64_t s2) {
  static fill_kernel *const filling[] = BY_ISA(fill), *const streaming[] = BY_ISA(stream);
  if (M <= 0 || N <= 0) return;
  /* A streaming store faults unless it is aligned, and a buffer from outside V8 may start at any byte. */
  fill_kernel *const fill = (M * N > STREAMED_MATRIX && (uintptr_t)A % sizeof(double) == 0 ? streaming : filling)[isa];
  if (uplo == STRIDED_UPPER) fill_upper(fill, M, N, alpha, A, s1, s2);
  else if (uplo == STRIDED_LOWER) fill_upper(fill, N, M, alpha, A, s2, s1);
  else fill_rectangle(fill, M, N, alpha, A, s1, s2);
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

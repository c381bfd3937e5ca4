/*
 * x := A*x for an upper triangular A, as small triangles on the diagonal and rectangles that a kernel multiplies.
 * Included after vector.h, but knows no instruction set.
 */
#ifndef STRIDED_DTRMV_TRIANGLE_H
#define STRIDED_DTRMV_TRIANGLE_H

/* Lines of A taken at once. Four are as fast in cache but a sixth slower in memory; more would not fit SSE2's registers. */
#define FUSED 8

/* Works on FUSED lines of n elements, `gap` apart, with `step` >= 0 between elements. */
typedef void rectangle(int64_t n, const double *A, int64_t step, int64_t gap, double *x, int64_t sx, double *t);

/* Runs a rectangle's lines forward in memory. */
static inline void forward(rectangle *kernel, int64_t n, const double *A, int64_t step, int64_t gap, double *x, int64_t sx, double *t) {
  if (step < 0) kernel(n, A + (n - 1) * step, -step, gap, x + (n - 1) * sx, -sx, t);
  else kernel(n, A, step, gap, x, sx, t);
}

/* x := A11*x + t, for a triangle of order FUSED. */
ALWAYS_INLINE void triangle(int unit, const double *A, int64_t s1, int64_t s2, double *x, int64_t sx, const double *t) {
  double old[FUSED];
  UNROLL for (int i = 0; i < FUSED; i++) old[i] = x[i * sx];
  UNROLL for (int i = 0; i < FUSED; i++) {
    const double *row = A + i * s1;
    double sum = unit ? old[i] : row[i * s2] * old[i];
    UNROLL for (int j = i + 1; j < FUSED; j++) sum += row[j * s2] * old[j];
    x[i * sx] = t ? sum + t[i] : sum;
  }
}

/* The plain loop, for the fewer than FUSED rows that are left over. */
static void corner(int unit, int64_t n, const double *A, int64_t s1, int64_t s2, double *x, int64_t sx) {
  for (int64_t i = 0; i < n; i++) {
    double sum = unit ? x[i * sx] : A[i * s1 + i * s2] * x[i * sx];
    for (int64_t j = i + 1; j < n; j++) sum += A[i * s1 + j * s2] * x[j * sx];
    x[i * sx] = sum;
  }
}

/* The dot form, which walks along rows. */
static void by_rows(rectangle *dots, int unit, int64_t N, const double *A, int64_t s1, int64_t s2, double *x, int64_t sx) {
  int64_t i = 0;
  for (; i + FUSED <= N; i += FUSED) {
    /* x1 := A11*x1 + A12*x2 */
    const int64_t j = i + FUSED;
    double t[FUSED] = {0};
    if (j < N) forward(dots, N - j, A + i * s1 + j * s2, s2, s1, x + j * sx, sx, t);
    triangle(unit, A + i * s1 + i * s2, s1, s2, x + i * sx, sx, t);
  }
  if (i < N) corner(unit, N - i, A + i * s1 + i * s2, s1, s2, x + i * sx, sx);
}

/* The axpy form, which walks down columns. */
static void by_columns(rectangle *axpys, int unit, int64_t N, const double *A, int64_t s1, int64_t s2, double *x, int64_t sx) {
  corner(unit, N % FUSED, A, s1, s2, x, sx);
  for (int64_t j = N % FUSED; j < N; j += FUSED) {
    /* x0 := x0 + A01*x1 */
    double t[FUSED];
    UNROLL for (int k = 0; k < FUSED; k++) t[k] = x[(j + k) * sx];
    if (j > 0) forward(axpys, j, A + j * s2, s1, s2, x, sx, t);
    /* x1 := A11*x1 */
    triangle(unit, A + j * s1 + j * s2, s1, s2, x + j * sx, sx, 0);
  }
}

#endif

/* A matrix times its own transpose, in one triangle. */
#ifndef STRIDED_LINALG_GRAM_H
#define STRIDED_LINALG_GRAM_H

#include "strided/linalg/multiply/multiply.h"

/* The doubles in one part's sum. A low, wide A gives threads no blocks of C to share, so they share its columns. */
static inline int64_t gram_part_size(view A) {
  const int is_wide = A.rows <= 192 && A.columns >= PARTS * DEPTH;
  const double products = (double)A.rows * (double)A.rows * (double)A.columns / 2;
  return !COMPACT && is_wide && products >= THREADED_PRODUCTS ? round_up(A.rows * A.rows, LINE) : 0;
}

static inline int64_t gram_workspace(view A) { return PARTS * gram_part_size(A); }

typedef struct {
  view A;
  double *sums;
} gram_job;

SHARED void gram_part(context c, void *job, int64_t k) {
  const gram_job *g = (const gram_job *)job;
  const range part = part_of(g->A.columns, PARTS, k, 1);
  const view A = columns_of(g->A, part.first, part.count);
  multiply_lower(c, 1.0, A, transposed(A), 0.0, dense(g->sums + k * gram_part_size(g->A), A.rows, A.rows));
}

/* The lower triangle of C := alpha*A*A^T + beta*C. */
static inline void gram(context c, double alpha, view A, double beta, view C) {
  const int64_t n = C.rows;
  const int64_t size = gram_part_size(A);
  if (alpha != 0 && A.columns > 0 && size == 0) {
    multiply_lower(c, alpha, A, transposed(A), beta, C);
    return;
  }
  for (int64_t j = 0; j < n; j++) scale(beta, block(C, j, j, n - j, 1));
  if (alpha == 0 || A.columns == 0) return;

  gram_job job = {A, take_workspace(&c, PARTS * size)};
  run_tasks(c, PARTS, gram_part, &job);
  for (int64_t j = 0; j < n; j++) {
    for (int64_t i = j; i < n; i++) {
      double sum = 0.0;
      for (int k = 0; k < PARTS; k++) sum += job.sums[k * size + i + j * n];
      *at(C, i, j) += alpha * sum;
    }
  }
}

#endif

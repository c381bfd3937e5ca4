/* The norms that treat all elements alike. Each takes a view that is not empty. */
#ifndef STRIDED_LINALG_NORMS_H
#define STRIDED_LINALG_NORMS_H

#include "strided/linalg/norms/fold.h"
#include "strided/shared/tasks.h"

#define KERNELS "strided/linalg/norms/kernels/norms.h"
#include "strided/shared/each-isa.h"

/* A column shorter than this costs more to start and finish than to read, so the loop runs across such columns. */
#define SHORT_COLUMN 12

typedef double reduction(view A, double scale);

typedef struct {
  reduction *kernel;
  view A;
  double scale;
  int64_t parts;
  int by_rows;
  double results[PARTS];
} reduction_job;

SHARED void reduce_part(context c, void *job, int64_t k) {
  reduction_job *r = (reduction_job *)job;
  const range part = part_of(r->by_rows ? r->A.rows : r->A.columns, r->parts, k, 1);
  const view A = r->by_rows ? rows_of(r->A, part.first, part.count) : columns_of(r->A, part.first, part.count);
  UNUSED(c);
  r->results[k] = r->kernel(A, r->scale);
}

/* Runs a kernel on parts of A, cut between rows or columns, and gives the sum or the largest of the results. */
SHARED double reduce(context c, fold_kind kind, reduction *kernel, view A, double scale, int by_rows, int64_t parts) {
  if (COMPACT || parts == 1) return kernel(A, scale);
  reduction_job job;
  job.kernel = kernel;
  job.A = A;
  job.scale = scale;
  job.parts = parts;
  job.by_rows = by_rows;
  run_tasks(c, parts, reduce_part, &job);
  double total = 0.0;
  for (int k = 0; k < parts; k++) total = kind == LARGEST ? max_abs(total, job.results[k]) : total + job.results[k];
  return total;
}

SHARED double reduce_elements(context c, fold_kind kind, reduction *contiguous, reduction *with_gaps, view A,
                              double scale) {
  A = in_memory_order(A);
  if (A.rows < SHORT_COLUMN && A.columns > A.rows) A = transposed(A);
  const int by_rows = A.columns < 8 * PARTS;
  const int64_t parts = parts_for(A.rows * A.columns, by_rows ? A.rows : A.columns, 8);
  return reduce(c, kind, A.down == 1 ? contiguous : with_gaps, A, scale, by_rows, parts);
}

static inline double max_norm(context c, view A) {
  return reduce_elements(c, LARGEST, ON(c.isa, largest_element), ON(c.isa, largest_with_gaps), A, 1.0);
}

static inline double sum_of_squares(context c, view A, double scale) {
  return reduce_elements(c, SUM_OF_SQUARES, ON(c.isa, squares), ON(c.isa, squares_with_gaps), A, scale);
}

static inline double frobenius_norm(context c, view A) {
  const double sum = sum_of_squares(c, A, 1.0);
  if (is_trusted(sum) || sum != sum) return square_root(sum);
  const double scale = scale_for(sum);
  return square_root(sum_of_squares(c, A, scale)) / scale;
}

#endif

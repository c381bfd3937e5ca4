/* A sum over two lines, which threads share if it is long. */
#ifndef STRIDED_LINALG_LONG_SUM_H
#define STRIDED_LINALG_LONG_SUM_H

#include "strided/linalg/norms/fold.h"
#include "strided/shared/tasks.h"

typedef double summation(int64_t n, const terms *t);

typedef struct {
  summation *kernel;
  const terms *all;
  int64_t n;
  double sums[PARTS];
} summation_job;

SHARED void sum_part(context c, void *job, int64_t k) {
  summation_job *s = (summation_job *)job;
  const range part = part_of(s->n, PARTS, k, 1);
  const terms t = later_terms(*s->all, part.first);
  UNUSED(c);
  s->sums[k] = s->kernel(part.count, &t);
}

ALWAYS_INLINE double sum_terms(context c, summation *kernel, int64_t n, const terms *t) {
  if (COMPACT || 2 * n < THREADED_ELEMENTS) return kernel(n, t);
  summation_job job;
  job.kernel = kernel;
  job.all = t;
  job.n = n;
  run_tasks(c, PARTS, sum_part, &job);
  double sum = 0.0;
  for (int k = 0; k < PARTS; k++) sum += job.sums[k];
  return sum;
}

/* The order of n terms is free, so x can always run forward. */
ALWAYS_INLINE terms forward_terms(terms t, int64_t n) {
  if (t.x.step >= 0) return t;
  t = later_terms(t, n - 1);
  t.x.step = -t.x.step;
  t.y.step = -t.y.step;
  return t;
}

#endif

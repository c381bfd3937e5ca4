/* Writes a vector y from a vector x, element by element. However they overlap, the result is that of the plain loop. */
#ifndef STRIDED_LINALG_ASSIGN_H
#define STRIDED_LINALG_ASSIGN_H

#include "strided/shared/access.h"
#include "strided/shared/overlap.h"
#include "strided/shared/tasks.h"

/* y := x, the same with stores past the cache, y := alpha*y, and y := alpha*x + y. */
typedef enum { ASSIGN, ASSIGN_PAST_CACHE, ASSIGN_MULTIPLE, ADD_MULTIPLE } assignment;

#define KERNELS "strided/linalg/basics/kernels/assign.h"
#include "strided/shared/each-isa.h"

typedef void assignment_kernel(double alpha, const view *x, const view *y);

typedef struct {
  assignment_kernel *kernel;
  double alpha;
  view x, y;
  int64_t parts;
} assignment_job;

SHARED void assign_part(context c, void *job, int64_t k) {
  const assignment_job *a = (const assignment_job *)job;
  const range part = part_of(a->y.rows, a->parts, k, 1);
  const view x = rows_of(a->x, part.first, part.count);
  const view y = rows_of(a->y, part.first, part.count);
  UNUSED(c);
  a->kernel(a->alpha, &x, &y);
}

/* Runs a kernel on vectors if the order of the elements cannot matter and there are no gaps, or else the plain one. */
ALWAYS_INLINE void run_assignment(context c, assignment_kernel *on_vectors, assignment_kernel *plain, double alpha,
                                  view x, view y) {
  if (is_empty(y)) return;
  const int are_one = x.data == y.data && x.down == y.down;
  if (y.down == 0 || !(are_one || are_apart(x, y))) {
    plain(alpha, &x, &y);
    return;
  }
  if (y.down < 0) {
    x = upside_down(x);
    y = upside_down(y);
  }
  const int is_contiguous = y.down == 1 && abs64(x.down) == 1;
  assignment_job job = {is_contiguous ? on_vectors : plain, alpha, x, y, parts_for(2 * y.rows, y.rows, 1)};
  run_tasks(c, job.parts, assign_part, &job);
}

#endif

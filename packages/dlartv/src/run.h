#include "strided/shared/access.h"
#include "strided/shared/overlap.h"
#include "strided/shared/tasks.h"

typedef struct {
  int64_t n;
  double *X, *Y;
  const double *C, *S;
  int64_t x_step, y_step, c_step, s_step;
} rotations;

#define KERNELS "strided/kernels/dlartv.h"
#include "strided/shared/each-isa.h"

/* The plain loop, which defines the result where a rotation reads or writes what another writes. */
static void rotate_in_order(view X, view Y, view C, view S) {
  for (int64_t i = 0; i < X.rows; i++) {
    const double x = *at(X, i, 0);
    const double y = *at(Y, i, 0);
    const double c = *at(C, i, 0);
    const double s = *at(S, i, 0);
    *at(X, i, 0) = c * x + s * y;
    *at(Y, i, 0) = c * y - s * x;
  }
}

typedef struct {
  view X, Y, C, S;
  int64_t parts;
} rotation_job;

static void rotate_part(context c, void *job, int64_t k) {
  const rotation_job *all = (const rotation_job *)job;
  const range part = part_of(all->X.rows, all->parts, k, 1);
  const int64_t i = part.first;
  const rotations r = {part.count,  at(all->X, i, 0), at(all->Y, i, 0), at(all->C, i, 0), at(all->S, i, 0),
                       all->X.down, all->Y.down,      all->C.down,      all->S.down};
  if (r.x_step == 1 && abs64(r.y_step) == 1 && abs64(r.c_step) == 1 && r.s_step == r.c_step) {
    ON(c.isa, rotate_contiguous)(&r);
    return;
  }
  ON_NARROWEST(c.isa, rotate_with_gaps)(&r);
}

static void run_dlartv(context c, view X, view Y, view C, view S) {
  if (is_empty(X)) return;
  if (!(X.down != 0 && Y.down != 0 && are_apart(X, Y) && are_apart(X, C) && are_apart(X, S) && are_apart(Y, C) &&
        are_apart(Y, S))) {
    rotate_in_order(X, Y, C, S);
    return;
  }
  if (X.down < 0) {
    X = upside_down(X);
    Y = upside_down(Y);
    C = upside_down(C);
    S = upside_down(S);
  }
  rotation_job job = {X, Y, C, S, parts_for(4 * X.rows, X.rows, 1)};
  run_tasks(c, job.parts, rotate_part, &job);
}

/* B := A, for any two layouts of one matrix that do not overlap. */
#include "strided/private/arguments.h"

#include "strided/linalg/basics/copy.h"
#include "strided/shared/tasks.h"

/* The side of the squares that are copied in turn. Two of them, and their pages' addresses, stay in cache. */
#define COPIED_SIDE 128

typedef struct {
  view A, B;
} copy_job;

static void copy_strip(context c, void *job, int64_t k) {
  const copy_job *t = (const copy_job *)job;
  const int64_t j = k * COPIED_SIDE;
  const int64_t columns = min64(t->A.columns - j, COPIED_SIDE);
  for (int64_t i = 0; i < t->A.rows; i += COPIED_SIDE) {
    const int64_t rows = min64(t->A.rows - i, COPIED_SIDE);
    copy(c.isa, block(t->A, i, j, rows, columns), block(t->B, i, j, rows, columns));
  }
}

static void copy_in_squares(context c, view A, view B) {
  copy_job job = {A, B};
  if (2 * A.rows * A.columns < THREADED_ELEMENTS) c.threads = 1;
  if (!is_empty(A)) run_tasks(c, divide_up(A.columns, COPIED_SIDE), copy_strip, &job);
}

static double enter_copy_matrix(call *c) {
  const view A = view_arg(c, "A", ANY, ANY);
  const view B = view_arg(c, "B", A.rows, A.columns);
  if (is_accepted(c)) copy_in_squares(c->context, A, B);
  return 0;
}

EXPORT(copy_matrix)

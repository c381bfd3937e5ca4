/* B := A, for two layouts of one matrix. */
#include "strided/shared/addon.h"

#include "strided/linalg/basics/copy.h"
#include "strided/shared/tasks.h"

/* The side of the squares that are copied in turn. Two of them, and their pages' addresses, stay in cache. */
#define TRANSPOSED_SIDE 128

typedef struct {
  view A, B;
} transposition_job;

static void transpose_strip(context c, void *job, int64_t k) {
  const transposition_job *t = (const transposition_job *)job;
  const int64_t j = k * TRANSPOSED_SIDE;
  const int64_t columns = min64(t->A.columns - j, TRANSPOSED_SIDE);
  for (int64_t i = 0; i < t->A.rows; i += TRANSPOSED_SIDE) {
    const int64_t rows = min64(t->A.rows - i, TRANSPOSED_SIDE);
    copy(c.isa, block(t->A, i, j, rows, columns), block(t->B, i, j, rows, columns));
  }
}

static void transposition(context c, view A, view B) {
  transposition_job job = {A, B};
  if (2 * A.rows * A.columns < THREADED_ELEMENTS) c.threads = 1;
  if (!is_empty(A)) run_tasks(c, divide_up(A.columns, TRANSPOSED_SIDE), transpose_strip, &job);
}

static double enter_transposition(call *c) {
  const int64_t M = count_arg(c, "M");
  const int64_t N = count_arg(c, "N");
  const view A = matrix_arg(c, "A", M, N);
  const view B = matrix_arg(c, "B", M, N);
  if (is_accepted(c)) transposition(c->context, A, B);
  return 0;
}

EXPORT(transposition)

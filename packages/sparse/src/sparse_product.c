/* Y := Y + alpha*op(A)*X, or that without the old Y: see sparse_product.ts. */
#include "strided/private/arguments.h"

#include "strided/linalg/basics/lines.h"
#include "strided/shared/tasks.h"
#include "user_rows.h"

#define KERNELS "strided/kernels/sparse-product.h"
#include "strided/shared/each-isa.h"

/* y := alpha*A*x, plus the old y if it `adds`. Two sums hide the latency of an addition. Gives 1 for a bad index. */
ALWAYS_INLINE int gather_vector(user_rows A, int adds, double alpha, view x, view y) {
  const uint32_t columns = (uint32_t)x.rows;
  int64_t p = A.starts[0];
  for (int64_t i = 0; i < y.rows; i++) {
    const int64_t end = A.starts[i + 1];
    if (!is_row_sound(A, p, end)) return 1;
    double even = 0.0, odd = 0.0;
    for (; p + 1 < end; p += 2) {
      const uint32_t j = (uint32_t)A.indices[p], k = (uint32_t)A.indices[p + 1];
      if (j >= columns || k >= columns) return 1;
      even += A.values[p] * x.data[j];
      odd += A.values[p + 1] * x.data[k];
    }
    if (p < end) {
      const uint32_t j = (uint32_t)A.indices[p];
      if (j >= columns) return 1;
      even += A.values[p++] * x.data[j];
    }
    y.data[i] = adds ? y.data[i] + alpha * (even + odd) : alpha * (even + odd);
  }
  return 0;
}

/* y := y + alpha*A^T*x */
static int scatter_vector(user_rows A, double alpha, view x, view y) {
  const uint32_t columns = (uint32_t)y.rows;
  int64_t p = A.starts[0];
  for (int64_t i = 0; i < x.rows; i++) {
    const int64_t end = A.starts[i + 1];
    if (!is_row_sound(A, p, end)) return 1;
    const double factor = alpha * x.data[i];
    for (; p < end; p++) {
      const uint32_t j = (uint32_t)A.indices[p];
      if (j >= columns) return 1;
      y.data[j] += A.values[p] * factor;
    }
  }
  return 0;
}

typedef struct {
  const user_rows *A;
  view X, Y;
  double alpha;
  int64_t adds, parts, is_spoiled;
} gather_job;

static void gather_part(context c, void *job, int64_t k) {
  gather_job *g = (gather_job *)job;
  const range rows = part_of(g->Y.rows, g->parts, k, LINE);
  const view Y = rows_of(g->Y, rows.first, rows.count);
  user_rows A = *g->A;
  A.starts += rows.first;
  const int is_spoiled = Y.columns > 1 ? ON(c.isa, gather_matrix)(&A, (int)g->adds, g->alpha, &g->X, &Y)
                         : g->adds     ? gather_vector(A, 1, g->alpha, g->X, Y)
                                       : gather_vector(A, 0, g->alpha, g->X, Y);
  if (is_spoiled) announce(&g->is_spoiled, 1);
}

/* An entry costs as much as this many elements of a dense pass, by which threads are planned. */
#define ENTRY_COST 4

static double enter_sparse_product(call *c) {
  const int is_transposed = number_arg(c, "isTransposed") != 0;
  const int adds = number_arg(c, "adds") != 0;
  const double alpha = number_arg(c, "alpha");
  const user_rows A = user_rows_arg(c);
  const view X = rows_view_arg(c, "X", ANY, ANY);
  const view Y = rows_view_arg(c, "Y", ANY, X.columns);
  if ((is_transposed ? X : Y).rows != A.rows) refuse_range(c, "rowStarts", " has the wrong shape");
  if ((X.rows > 1 && X.down != X.columns) || (Y.rows > 1 && Y.down != Y.columns))
    refuse_range(c, "X and Y", " must have no gaps");
  if (!is_accepted(c) || is_empty(Y)) return 0;

  const int isa = c->context.isa;
  if (is_transposed) {
    if (!adds) clear(isa, Y);
    return Y.columns > 1 ? ON(isa, scatter_matrix)(&A, alpha, &X, &Y) : scatter_vector(A, alpha, X, Y);
  }
  gather_job job = {&A, X, Y, alpha, adds, parts_for(ENTRY_COST * A.entries * Y.columns, Y.rows, LINE), 0};
  run_tasks(c->context, job.parts, gather_part, &job);
  return (double)job.is_spoiled;
}

EXPORT(sparse_product)

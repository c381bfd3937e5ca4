/* A matrix times a vector. */
#ifndef STRIDED_LINALG_GEMV_H
#define STRIDED_LINALG_GEMV_H

#include "strided/linalg/basics/lines.h"
#include "strided/shared/access.h"
#include "strided/shared/tasks.h"

/* Columns taken at once. Four are a sixth slower in memory, and more would not fit SSE2's registers. */
#define FUSED (COMPACT ? 4 : 8)

/* A longer column belongs to a matrix that is likely past the cache. Only the widest vectors gain from a hint. */
#define PREFETCHED_COLUMN 512

/* Elements of a strided vector that are copied to the stack at a time. */
#define VECTOR_BLOCK 1024

#define KERNELS "strided/linalg/multiply/kernels/gemv.h"
#include "strided/shared/each-isa.h"

static inline void copy_vector(view x, view to) {
  for (int64_t i = 0; i < x.rows; i++) *at(to, i, 0) = *at(x, i, 0);
}

/* `axpys` adds alpha*A*v to u, and `dots` alpha*A^T*u to v. */
typedef void gemv_kernel(real alpha, const view *A, real *u, const view *v);

/* Runs a kernel whose u is not contiguous, on copies of its blocks. */
SHARED void in_vector_blocks(gemv_kernel *kernel, real alpha, view A, view u, view v, int is_output) {
  real buffer[VECTOR_BLOCK];
  for (int64_t i = 0; i < A.rows; i += VECTOR_BLOCK) {
    const int64_t count = min64(A.rows - i, VECTOR_BLOCK);
    const view rows = rows_of(A, i, count);
    copy_vector(rows_of(u, i, count), dense(buffer, count, 1));
    kernel(alpha, &rows, buffer, &v);
    if (is_output) copy_vector(dense(buffer, count, 1), rows_of(u, i, count));
  }
}

/* y := y + alpha*A*x, on one thread. The kernels walk down columns, so a matrix stored by rows is transposed first. */
ALWAYS_INLINE void add_product_inline(int isa, real alpha, view A, view x, view y) {
  if (is_empty(A)) return;
  const int by_columns = runs_down(A);
  view u = by_columns ? y : x;
  const view v = by_columns ? x : y;
  if (!by_columns) A = transposed(A);
  if (A.down < 0) {
    A = upside_down(A);
    u = upside_down(u);
  }

  gemv_kernel *kernel = by_columns ? ON(isa, axpys) : ON(isa, dots);
  if (A.down != 1) kernel = by_columns ? axpys_with_gaps_scalar : dots_with_gaps_scalar;
  if (u.down == 1) kernel(alpha, &A, u.data, &v);
  else in_vector_blocks(kernel, alpha, A, u, v, by_columns);
}

SHARED void add_product(int isa, real alpha, view A, view x, view y) { add_product_inline(isa, alpha, A, x, y); }

typedef struct {
  real alpha, beta;
  view A, x, y;
  int64_t parts;
} gemv_job;

SHARED void gemv_part(context c, void *job, int64_t k) {
  const gemv_job *g = (const gemv_job *)job;
  const range part = part_of(g->A.rows, g->parts, k, FUSED);
  const view y = rows_of(g->y, part.first, part.count);
  scale_output(c.isa, g->beta, y);
  if (g->alpha != 0) add_product_inline(c.isa, g->alpha, rows_of(g->A, part.first, part.count), g->x, y);
}

/* y := alpha*A*x + beta*y. An empty A does nothing. */
ALWAYS_INLINE void gemv(context c, real alpha, view A, view x, real beta, view y) {
  if (is_empty(A)) return;
  /* Columns that are cut short stream from memory more slowly. */
  gemv_job job = {alpha, beta, A, x, y, parts_for(A.rows * A.columns, A.rows, runs_down(A) ? 1000 : 2 * FUSED)};
  run_tasks(c, job.parts, gemv_part, &job);
}

#endif

/* C := A op B, element by element. A stride of 0 stretches B over the rows or the columns. */
#include "strided/private/arguments.h"

#include "strided/shared/access.h"
#include "strided/shared/tasks.h"

typedef enum { SUM, DIFFERENCE, PRODUCT, QUOTIENT, SWAPPED_DIFFERENCE, SWAPPED_QUOTIENT } operation;

#define KERNELS "strided/kernels/combine.h"
#include "strided/shared/each-isa.h"

typedef struct {
  operation kind;
  view A, B, C;
  int64_t parts;
} combination_job;

/* A part of a matrix, cut between rows, or between columns if it has one row. */
static inline view piece_of(view A, int64_t parts, int64_t k) {
  const range part = part_of(A.rows > 1 ? A.rows : A.columns, parts, k, 1);
  return A.rows > 1 ? rows_of(A, part.first, part.count) : columns_of(A, part.first, part.count);
}

static void combine_part(context c, void *job, int64_t k) {
  const combination_job *all = (const combination_job *)job;
  const view A = piece_of(all->A, all->parts, k);
  const view B = piece_of(all->B, all->parts, k);
  const view C = piece_of(all->C, all->parts, k);
  if (!is_empty(C)) ON(c.isa, combine)(all->kind, &A, &B, &C);
}

static void combine(context c, operation kind, view A, view B, view C) {
  combination_job job = {kind, A, B, C, parts_for(3 * C.rows * C.columns, C.rows > 1 ? C.rows : C.columns, 1)};
  run_tasks(c, job.parts, combine_part, &job);
}

static double enter_combine(call *c) {
  const operation kind = (operation)option_arg(c, "operation", SUM, SWAPPED_QUOTIENT);
  const view A = rows_view_arg(c, "A", ANY, ANY);
  const view B = view_arg(c, "B", A.rows, A.columns);
  const view C = rows_view_arg(c, "C", A.rows, A.columns);
  if (B.across != 0 && B.across != 1) refuse_range(c, "B", " must have contiguous or constant rows");
  if (is_accepted(c)) combine(c->context, kind, A, B, C);
  return 0;
}

EXPORT(combine)

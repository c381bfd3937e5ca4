#include "strided/shared/access.h"
#include "strided/shared/tasks.h"

#define KERNELS "strided/kernels/zlacgv.h"
#include "strided/shared/each-isa.h"

typedef struct {
  view parts;
  int64_t count;
} negation_job;

/* Four to a turn, since a loop over single elements is up to a third slower in some builds. */
static void negate_each(view x) {
  int64_t i = 0;
  for (; i + 4 <= x.rows; i += 4) {
    UNROLL
    for (int k = 0; k < 4; k++) *at(x, i + k, 0) = -*at(x, i + k, 0);
  }
  for (; i < x.rows; i++) *at(x, i, 0) = -*at(x, i, 0);
}

static void negate_part(context c, void *job, int64_t k) {
  const negation_job *all = (const negation_job *)job;
  const range part = part_of(all->parts.rows, all->count, k, 1);
  const view x = rows_of(all->parts, part.first, part.count);
  if (x.down == 2 && ON(c.isa, lanes) > 1) ON(c.isa, negate_alternate)(2 * x.rows - 1, x.data);
  else negate_each(x);
}

/* Takes the imaginary parts as a vector of doubles. A stride of 0 negates one of them N times. */
static void run_zlacgv(context c, view parts) {
  if (is_empty(parts)) return;
  negation_job job = {forward(parts), parts.down != 0 ? parts_for(2 * parts.rows, parts.rows, 1) : 1};
  run_tasks(c, job.count, negate_part, &job);
}

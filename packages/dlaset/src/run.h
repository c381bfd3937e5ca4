#include "strided/shared/access.h"
#include "strided/shared/band.h"
#include "strided/shared/options.h"
#include "strided/shared/tasks.h"

/* A shorter line has too many part-filled cache lines to gain from streaming. */
#define STREAMED_LINE 256

#define KERNELS "strided/kernels/dlaset.h"
#include "strided/shared/each-isa.h"

static void fill_with_gaps(view A, band part, double value) {
  for (int64_t j = 0; j < A.columns; j++) {
    const range rows = rows_in(part, A, j);
    const int64_t end = rows.first + rows.count;
    int64_t i = rows.first;
    for (; i + 8 <= end; i += 8) {
      UNROLL
      for (int k = 0; k < 8; k++) *at(A, i + k, j) = value;
    }
    for (; i < end; i++) *at(A, i, j) = value;
  }
}

typedef struct {
  view A;
  band part;
  double value;
  int64_t parts;
} fill_job;

static void fill_part(context c, void *job, int64_t k) {
  const fill_job *f = (const fill_job *)job;
  const int by_rows = f->A.columns < PARTS;
  const range cut = part_of(by_rows ? f->A.rows : f->A.columns, f->parts, k, 1);
  const view A = by_rows ? rows_of(f->A, cut.first, cut.count) : columns_of(f->A, cut.first, cut.count);
  const band part = band_from(f->part, by_rows ? cut.first : 0, by_rows ? 0 : cut.first);
  /* A streaming store faults unless it is aligned, and a buffer from outside V8 may start at any byte. */
  const int streams = f->A.rows * f->A.columns > STREAMED && (uintptr_t)A.data % sizeof(double) == 0;
  if (A.down != 1) fill_with_gaps(A, part, f->value);
  else if (streams) ON(c.isa, fill_past_cache)(A, part, f->value);
  else ON(c.isa, fill)(A, part, f->value);
}

static void run_dlaset(context c, int uplo, double alpha, double beta, view A) {
  if (is_empty(A)) return;
  fill_job job = {in_memory_order(A), WHOLE, alpha, is_spread_out(A) ? parts_for(A.rows * A.columns, PARTS, 1) : 1};
  if (uplo != STRIDED_ALL) {
    const band part = uplo == STRIDED_UPPER ? (band){-FAR, -1} : (band){1, FAR};
    job.A = runs_down(A) ? A : transposed(A);
    job.part = runs_down(A) ? part : band_transposed(part);
    if (job.A.down < 0) {
      job.A = reversed(job.A);
      job.part = band_reversed(job.part, job.A);
    }
  }
  run_tasks(c, job.parts, fill_part, &job);
  /* The diagonal comes last, so it wins any overlap. */
  for (int64_t k = min64(A.rows, A.columns) - 1; k >= 0; k--) *at(A, k, k) = beta;
}

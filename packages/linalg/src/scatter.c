/* The running Gram matrix of a stream: the lower triangle of C := C + B^T*B, for each block B. */
#include "strided/shared/addon.h"

#include "stream.h"
#include "strided/linalg/multiply/multiply.h"

/* With many columns a block is several times the multiply's depth, so that threads are started less often. */
static inline int64_t scattered_rows(const stream *s) {
  return columns_in(s) > 128 ? 2 * PREPARED_ROWS : PREPARED_ROWS;
}

static void scatter_rows(context c, const stream *s, range rows, double *room, view C) {
  for (int64_t done = 0; done < rows.count; done += scattered_rows(s)) {
    const view B = transposed(dense(room, C.rows, min64(rows.count - done, scattered_rows(s))));
    for (int64_t i = 0; i < B.rows; i += PREPARED_ROWS)
      prepare_rows(c.isa, s, rows.first + done + i, rows_of(B, i, min64(B.rows - i, PREPARED_ROWS)));
    multiply_lower(c, 1.0, transposed(B), B, 1.0, C);
  }
}

typedef struct {
  const stream *s;
  double *room;
} scatter_job;

static void scatter_part(context c, void *job, int64_t k) {
  const scatter_job *all = (const scatter_job *)job;
  const int64_t n = columns_in(all->s);
  const view own = dense(all->room + k * n * n, n, n);
  double *room = take(&c, n * scattered_rows(all->s));
  clear(c.isa, own);
  scatter_rows(c, all->s, part_of(all->s->X.count, stream_parts(all->s), k, 1), room, own);
}

static inline int64_t scatter_workspace(const stream *s) {
  return columns_in(s) * (stream_parts(s) == 1 ? scattered_rows(s) : PARTS * columns_in(s));
}

static void running_scatter(context c, const stream *s, view C) {
  scatter_job job = {s, take_workspace(&c, scatter_workspace(s))};
  if (stream_parts(s) == 1) {
    scatter_rows(c, s, (range){0, s->X.count}, job.room, C);
    return;
  }
  run_tasks(c, stream_parts(s), scatter_part, &job);
  for (int64_t k = 0; k < stream_parts(s); k++) {
    for (int64_t j = 0; j < C.columns; j++) {
      for (int64_t i = j; i < C.rows; i++) *at(C, i, j) += job.room[(k * C.columns + j) * C.rows + i];
    }
  }
}

static double enter_scatter(call *c) {
  stream s;
  read_stream(c, &s);
  const view C = matrix_arg(c, "result", columns_in(&s), columns_in(&s));
  if (is_accepted(c) && reserve(c, scatter_workspace(&s))) running_scatter(c->context, &s, C);
  return 0;
}

EXPORT(scatter)

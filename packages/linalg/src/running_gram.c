/* The running Gram matrix of a stream: the lower triangle of C := C + B^T*B, for each block B. */
#include "strided/private/arguments.h"

#include "stream.h"
#include "strided/linalg/multiply/multiply.h"

/* With many columns a block is several times the multiply's depth, so that threads are started less often. */
static inline int64_t gram_block_rows(const stream *s) {
  return columns_in(s) > NARROW_COLUMNS ? 2 * PREPARED_ROWS : PREPARED_ROWS;
}

static void add_rows_to_gram(context c, const stream *s, range rows, double *room, view C) {
  for (int64_t done = 0; done < rows.count; done += gram_block_rows(s)) {
    const view B = transposed(dense(room, C.rows, min64(rows.count - done, gram_block_rows(s))));
    for (int64_t i = 0; i < B.rows; i += PREPARED_ROWS)
      prepare_rows(c.isa, s, rows.first + done + i, rows_of(B, i, min64(B.rows - i, PREPARED_ROWS)));
    multiply_lower(c, 1.0, transposed(B), B, 1.0, C);
  }
}

typedef struct {
  const stream *s;
  double *room;
} running_gram_job;

static void running_gram_part(context c, void *job, int64_t k) {
  const running_gram_job *all = (const running_gram_job *)job;
  const int64_t n = columns_in(all->s);
  const view own = dense(all->room + k * n * n, n, n);
  double *room = take(&c, n * gram_block_rows(all->s));
  clear(c.isa, own);
  add_rows_to_gram(c, all->s, part_of(all->s->X.count, stream_parts(all->s), k, 1), room, own);
}

static inline int64_t running_gram_workspace(const stream *s) {
  return columns_in(s) * (stream_parts(s) == 1 ? gram_block_rows(s) : PARTS * columns_in(s));
}

static void fold_into_gram(context c, const stream *s, view C) {
  running_gram_job job = {s, take_workspace(&c, running_gram_workspace(s))};
  if (stream_parts(s) == 1) {
    add_rows_to_gram(c, s, (range){0, s->X.count}, job.room, C);
    return;
  }
  run_tasks(c, stream_parts(s), running_gram_part, &job);
  for (int64_t k = 0; k < stream_parts(s); k++) {
    for (int64_t j = 0; j < C.columns; j++) {
      for (int64_t i = j; i < C.rows; i++) *at(C, i, j) += job.room[(k * C.columns + j) * C.rows + i];
    }
  }
}

static double enter_running_gram(call *c) {
  stream s;
  read_stream(c, &s);
  const view C = view_arg(c, "result", columns_in(&s), columns_in(&s));
  if (is_accepted(c) && reserve(c, running_gram_workspace(&s))) fold_into_gram(c->context, &s, C);
  return 0;
}

EXPORT(running_gram)

/*
 * The running QR factorization of a stream. Each block is put below the R of the rows before it, and the two are
 * factored together, as in linalg/reflections/tall.h. No Q is kept: the right-hand sides are reflected at once.
 */
#include "strided/private/arguments.h"

#include "stream.h"
#include "strided/linalg/reflections/qr.h"

/* The rows of a block of a few columns, which fits the first-level cache, and the least rows of any other. */
#define LEAF_BLOCK_ROWS 256
#define LEAST_BLOCK_ROWS 512

static inline int64_t stacked_rows(const stream *s) {
  return columns_in(s) <= QR_LEAF ? LEAF_BLOCK_ROWS : max64(LEAST_BLOCK_ROWS, terms_in(s));
}

/* Rows that are prepared at once, and then transposed into the stack. */
#define TRANSPOSED_ROWS 64

/* The doubles of a stack, of its taus, and of prepared rows. */
static inline int64_t stack_size(const stream *s) {
  return (terms_in(s) + stacked_rows(s) + 1 + TRANSPOSED_ROWS) * columns_in(s);
}

/* The result is R, with the reflected right-hand sides beside it, and below those the squares of their residuals. */
typedef struct {
  const stream *s;
  view result;
  double *room;
} running_qr_job;

/* Folds the rows below the top n of a stack into those. */
static void fold_stack(context c, view stack, int64_t n, double *tau, view result) {
  const reflections Q = {columns_of(stack, 0, n), tau, n};
  qr_columns(c, Q, 0);
  apply_q(c, 1, Q, from(stack, 0, n));
  for (int64_t j = n; j < stack.columns; j++)
    *at(result, n, j) += ON(c.isa, dot)(stack.rows - n, at(stack, n, j), at(stack, n, j));
}

/* Folds some rows of the stream into a result. */
static void fold_rows(context c, const stream *s, range rows, double *room, view result) {
  const int64_t n = terms_in(s);
  const view stack = dense(room, n + stacked_rows(s), columns_in(s));
  double *tau = room + stack.rows * stack.columns;
  const view prepared = transposed(dense(tau + stack.columns, stack.columns, TRANSPOSED_ROWS));
  copy(c.isa, rows_of(result, 0, n), rows_of(stack, 0, n));
  for (int64_t done = 0; done < rows.count; done += stacked_rows(s)) {
    const int64_t height = min64(rows.count - done, stacked_rows(s));
    for (int64_t i = 0; i < height; i += TRANSPOSED_ROWS) {
      const view some = rows_of(prepared, 0, min64(height - i, TRANSPOSED_ROWS));
      prepare_rows(c.isa, s, rows.first + done + i, some);
      copy(c.isa, some, rows_of(stack, n + i, some.rows));
    }
    fold_stack(c, rows_of(stack, 0, n + height), n, tau, result);
  }
  copy(c.isa, rows_of(stack, 0, n), rows_of(result, 0, n));
}

ALWAYS_INLINE view result_of_part(const running_qr_job *t, int64_t k) {
  return dense(t->room + k * t->result.rows * t->result.columns, t->result.rows, t->result.columns);
}

static void running_qr_part(context c, void *job, int64_t k) {
  const running_qr_job *t = (const running_qr_job *)job;
  double *room = take(&c, stack_size(t->s));
  clear(c.isa, result_of_part(t, k));
  fold_rows(c, t->s, part_of(t->s->X.count, stream_parts(t->s), k, 1), room, result_of_part(t, k));
}

static inline int64_t running_qr_workspace(const stream *s) {
  return stream_parts(s) == 1 ? stack_size(s) : PARTS * (terms_in(s) + 1) * columns_in(s);
}

static void fold_into_r(context c, const stream *s, view result) {
  running_qr_job job = {s, result, take_workspace(&c, running_qr_workspace(s))};
  if (stream_parts(s) == 1) {
    fold_rows(c, s, (range){0, s->X.count}, job.room, result);
    return;
  }
  run_tasks(c, stream_parts(s), running_qr_part, &job);

  /* Each part's R is one more block of rows. */
  const int64_t n = terms_in(s);
  const view stack = dense(take(&c, 2 * n * result.columns), 2 * n, result.columns);
  double *tau = take(&c, n);
  c.threads = 1;
  copy(c.isa, rows_of(result, 0, n), rows_of(stack, 0, n));
  for (int64_t k = 0; k < stream_parts(s); k++) {
    const view part = result_of_part(&job, k);
    copy(c.isa, rows_of(part, 0, n), rows_of(stack, n, n));
    fold_stack(c, stack, n, tau, result);
    for (int64_t j = n; j < result.columns; j++) *at(result, n, j) += *at(part, n, j);
  }
  copy(c.isa, rows_of(stack, 0, n), rows_of(result, 0, n));
}

static double enter_running_qr(call *c) {
  stream s;
  read_stream(c, &s);
  const view result = view_arg(c, "result", terms_in(&s) + 1, columns_in(&s));
  if (is_accepted(c) && reserve(c, running_qr_workspace(&s))) fold_into_r(c->context, &s, result);
  return 0;
}

EXPORT(running_qr)

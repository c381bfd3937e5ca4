/*
 * The QR of a matrix with many rows and few columns, in one pass over memory. Each block of rows is copied into the
 * cache, below the R of the rows before it, and the two are factored together. A few parts of the matrix do so side by
 * side, and their triangles are merged last. Any other matrix gets the ordinary QR.
 * Demmel, Grigori, Hoemmen and Langou, "Communication-optimal parallel and sequential QR and LU factorizations", 2012.
 */
#ifndef STRIDED_LINALG_TALL_H
#define STRIDED_LINALG_TALL_H

#include "strided/linalg/reflections/qr.h"

#define TALL_ROWS 4096
#define TALL_COLUMNS 128

static inline int is_tall(view A) { return A.rows >= TALL_ROWS && A.columns <= TALL_COLUMNS; }

/* A block of a few columns fits the first-level cache, and any other the second. */
static inline int64_t tall_block_rows(view A) { return A.columns <= QR_LEAF ? 256 : 512; }

/* Each part is worth a thread, and has many blocks. */
static inline int64_t tall_parts(view A) { return COMPACT ? 1 : max64(min64(A.rows / TALL_ROWS / 2, PARTS), 1); }

/* The most steps in one part, each with a tau for every column. */
static inline int64_t tall_steps(view A) { return divide_up(A.rows, tall_parts(A) * tall_block_rows(A)) + 2; }

static inline int64_t tau_count(view A) { return A.columns * (is_tall(A) ? tall_parts(A) * tall_steps(A) : 1); }

/* The doubles of workspace of `tall_qr`. The first `tau_count(A)` of them are its tau. */
static inline int64_t tall_workspace(view A) {
  return round_up(tau_count(A), LINE) + (is_tall(A) ? 0 : qr_workspace(A));
}

/* The factorization of A if C has no columns, and otherwise C := Q*C, or Q^T*C with `trans`. */
typedef struct {
  view A, C;
  double *tau;
  int trans;
} tall_job;

/* Some rows, to be merged into the triangle at row `head`. They are a triangle themselves if `is_triangle` is set. */
typedef struct {
  int64_t head;
  range rows;
  int is_triangle;
  double *tau;
} tall_step;

static inline void copy_upper(view from_matrix, view to) {
  for (int64_t j = 0; j < to.columns; j++) {
    for (int64_t i = 0; i <= j; i++) *at(to, i, j) = *at(from_matrix, i, j);
  }
}

/* Below a triangle lie the reflections of an earlier step, which must be neither used nor overwritten. */
static inline void move_rows(context c, int is_triangle, view from_matrix, view to) {
  if (is_triangle) copy_upper(from_matrix, to);
  else copy(c.isa, from_matrix, to);
}

SHARED void take_step(context c, const tall_job *job, const tall_step *step) {
  const int64_t n = job->A.columns;
  const int64_t height = n + step->rows.count;
  const view head = rows_of(job->A, step->head, n);
  const view rows = rows_of(job->A, step->rows.first, step->rows.count);
  const reflections Q = {dense(take(&c, height * n), height, n), step->tau, n};
  if (step->is_triangle) clear(c.isa, Q.V);
  move_rows(c, step->is_triangle, rows, from(Q.V, n, 0));
  if (job->C.columns == 0) {
    copy_upper(head, Q.V);
    qr_columns(c, Q, 0);
    copy_upper(Q.V, head);
    move_rows(c, step->is_triangle, from(Q.V, n, 0), rows);
    return;
  }
  double *room = take(&c, height * TALL_COLUMNS);
  for (int64_t j = 0; j < job->C.columns; j += TALL_COLUMNS) {
    const view both = dense(room, height, min64(job->C.columns - j, TALL_COLUMNS));
    const view upper = block(job->C, step->head, j, n, both.columns);
    const view lower = block(job->C, step->rows.first, j, step->rows.count, both.columns);
    copy(c.isa, upper, rows_of(both, 0, n));
    copy(c.isa, lower, from(both, n, 0));
    apply_q(c, job->trans, Q, both);
    copy(c.isa, rows_of(both, 0, n), upper);
    copy(c.isa, from(both, n, 0), lower);
  }
}

/* The first step of a part makes its triangle, by the ordinary QR of its top square. */
static inline void start_part(context c, const tall_job *job, int64_t head, double *tau) {
  const int64_t n = job->A.columns;
  const reflections Q = {rows_of(job->A, head, n), tau, 0};
  if (job->C.columns > 0) {
    apply_q(c, job->trans, Q, rows_of(job->C, head, n));
    return;
  }
  const reflections near = {dense(take(&c, n * n), n, n), tau, 0};
  copy(c.isa, Q.V, near.V);
  qr_columns(c, near, 0);
  copy(c.isa, near.V, Q.V);
}

/* Q is the product of the steps in order, so Q*C takes them from the last to the first. */
SHARED void tall_part(context c, void *argument, int64_t k) {
  const tall_job *job = (const tall_job *)argument;
  const int64_t n = job->A.columns;
  const int64_t size = tall_block_rows(job->A);
  const range part = part_of(job->A.rows, tall_parts(job->A), k, 1);
  const int64_t blocks = divide_up(part.count - n, size);
  double *tau = job->tau + k * tall_steps(job->A) * n;
  if (job->trans) start_part(c, job, part.first, tau + n);
  for (int64_t turn = 0; turn < blocks; turn++) {
    const int64_t b = job->trans ? turn : blocks - 1 - turn;
    const int64_t done = n + b * size;
    const tall_step step = {part.first, {part.first + done, min64(part.count - done, size)}, 0, tau + (2 + b) * n};
    take_step(c, job, &step);
  }
  if (!job->trans) start_part(c, job, part.first, tau + n);
}

static inline void merge_parts(context c, const tall_job *job) {
  const int64_t parts = tall_parts(job->A);
  for (int64_t turn = 1; turn < parts; turn++) {
    const int64_t k = job->trans ? turn : parts - turn;
    const range triangle = {part_of(job->A.rows, parts, k, 1).first, job->A.columns};
    const tall_step step = {0, triangle, 1, job->tau + k * tall_steps(job->A) * job->A.columns};
    take_step(c, job, &step);
  }
}

SHARED void run_tall(context c, tall_job *job) {
  if (!job->trans) merge_parts(c, job);
  run_tasks(c, tall_parts(job->A), tall_part, job);
  if (job->trans) merge_parts(c, job);
}

/* Factors an A with at least as many rows as columns. R is its top triangle, and only `apply_tall_q` reads the rest. */
static inline void tall_qr(context c, view A, double *tau) {
  tall_job job = {A, columns_of(A, 0, 0), tau, 1};
  if (is_tall(A)) run_tall(c, &job);
  else qr(c, A, tau);
}

/* C := Q*C, or Q^T*C with `trans`. */
static inline void apply_tall_q(context c, int trans, view A, double *tau, view C) {
  if (is_empty(C)) return;
  tall_job job = {A, C, tau, trans};
  if (is_tall(A)) run_tall(c, &job);
  else apply_q(c, trans, (reflections){A, tau, 0}, C);
}

#endif

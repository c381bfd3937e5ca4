/*
 * Several reflections at once: H0*H1*... = I - V*T*V^T, with T upper triangular, so that the multiply does the work.
 * Schreiber and Van Loan, "A storage-efficient WY representation for products of Householder transformations", 1989.
 */
#ifndef STRIDED_LINALG_BLOCK_H
#define STRIDED_LINALG_BLOCK_H

#include "strided/linalg/reflections/reflection.h"

/* The most reflections in a block, and the columns that one task applies it to. */
#define BLOCK_REFLECTIONS 72
#define REFLECTED_COLUMNS 480

/* Q = H0*H1*..., where column j of V holds the v of reflection j below its diagonal. */
typedef struct {
  view V;
  double *tau;
  /* If the top `triangle` rows of V are an upper triangle, each v is zero there, and those zeros are skipped. */
  int64_t triangle;
} reflections;

/* The `count` reflections from number j on, which leave the rows above j alone. */
ALWAYS_INLINE reflections some_reflections(reflections Q, int64_t j, int64_t count) {
  return (reflections){block(Q.V, j, j, Q.V.rows - j, count), Q.tau + j, Q.triangle - j};
}

/* C := Hj*C */
ALWAYS_INLINE void reflect_by(context c, reflections Q, int64_t j, view C) {
  const int64_t start = max64(j + 1, Q.triangle);
  reflect(c, Q.tau[j], block(Q.V, start, j, Q.V.rows - start, 1), rows_of(C, j, 1), from(C, start, 0));
}

/* V is split into a square on top, with its ones and zeros written out, and the rest where it is stored. */
typedef struct {
  view top, rest, T;
} block_form;

/* Takes its two small matrices from the caller's scratch. */
SHARED void make_block(context *c, reflections Q, block_form *form) {
  const int64_t n = Q.V.columns;
  ASSERT(n <= BLOCK_REFLECTIONS && n <= Q.V.rows);
  const view top = dense(take(c, n * n), n, n);
  const view T = dense(take(c, n * n), n, n);
  const view rest = from(Q.V, max64(n, Q.triangle), 0);
  set_identity(c->isa, top);
  for (int64_t j = 0; j < n && Q.triangle <= 0; j++) {
    for (int64_t i = j + 1; i < n; i++) *at(top, i, j) = *at(Q.V, i, j);
  }

  /* The lower triangle of T holds V^T*V at first. */
  clear(c->isa, T);
  multiply_lower(*c, 1.0, transposed(top), top, 0.0, T);
  if (rest.rows > 0) multiply_lower(*c, 1.0, transposed(rest), rest, 1.0, T);
  for (int64_t j = 0; j < n; j++) {
    /* T01 := -tau*T00*V0^T*v, where V0^T*v is in row j, and is cleared as it is used. */
    for (int64_t k = 0; k < j; k++) {
      ON(c->isa, axpy)(k + 1, -Q.tau[j] * *at(T, j, k), at(T, 0, k), at(T, 0, j));
      *at(T, j, k) = 0.0;
    }
    *at(T, j, j) = Q.tau[j];
  }
  form->top = top;
  form->rest = rest;
  form->T = T;
}

typedef struct {
  const block_form *form;
  view C;
  int trans;
  int64_t parts;
} block_job;

SHARED void reflect_part(context c, void *job, int64_t k) {
  const block_job *b = (const block_job *)job;
  const block_form *V = b->form;
  const range part = part_of(b->C.columns, b->parts, k, TILE_GRAIN);
  const int64_t n = V->T.rows;
  const view C1 = block(b->C, 0, part.first, n, part.count);
  const view C2 = block(b->C, b->C.rows - V->rest.rows, part.first, V->rest.rows, part.count);
  double *room = take(&c, 2 * n * part.count);
  const view both = runs_down(b->C) ? dense(room, 2 * n, part.count) : transposed(dense(room, part.count, 2 * n));
  const view W = rows_of(both, 0, n);
  const view TW = rows_of(both, n, n);

  /* W := V^T*C */
  multiply(c, 1.0, transposed(V->top), C1, 0.0, W);
  multiply(c, 1.0, transposed(V->rest), C2, 1.0, W);
  /* C := C - V*T*W, or with T^T. */
  multiply(c, 1.0, b->trans ? transposed(V->T) : V->T, W, 0.0, TW);
  multiply(c, -1.0, V->top, TW, 1.0, C1);
  multiply(c, -1.0, V->rest, TW, 1.0, C2);
}

/* C := Q*C, or Q^T*C with `trans`, for at most BLOCK_REFLECTIONS reflections. */
SHARED void reflect_block(context c, int trans, reflections Q, view C) {
  if (is_empty(C)) return;
  block_form form;
  make_block(&c, Q, &form);
  block_job job = {&form, C, trans, divide_up(C.columns, REFLECTED_COLUMNS)};
  const double products = 2.0 * (double)(Q.V.columns * C.rows) * (double)C.columns;
  run_tasks(for_products(c, products), job.parts, reflect_part, &job);
}

/* Up to these sizes, making T takes longer than it saves. */
#define FEW_COLUMNS 8
#define FEW_ELEMENTS 2500

/* The reflections in a block for a C of this size. Making T costs the square of that, for each reflection. */
static inline int64_t block_width(view C) {
  if (C.columns < 64) return 12;
  return C.columns < 200 ? 24 : C.columns < 700 ? 48 : BLOCK_REFLECTIONS;
}

/* One reflection at a time, on a contiguous copy of a few of them. */
static inline void reflect_in_turn(context c, int trans, reflections Q, view C) {
  const int64_t n = Q.V.columns;
  if (Q.V.down != 1) {
    const view stored = Q.V;
    Q.V = dense(take(&c, stored.rows * n), stored.rows, n);
    copy(c.isa, stored, Q.V);
  }
  for (int64_t k = 0; k < n; k++) reflect_by(c, Q, trans ? k : n - 1 - k, C);
}

/* C := Q*C, or Q^T*C with `trans`. For C*Q, pass the transpose of C and set `trans`. */
SHARED void apply_q(context c, int trans, reflections Q, view C) {
  if (is_empty(C)) return;
  const int64_t n = Q.V.columns;
  const int is_small = C.columns <= FEW_COLUMNS || C.rows * C.columns <= FEW_ELEMENTS;
  const int64_t width = block_width(C);
  const int in_turn = is_small && C.down == 1 && (Q.V.down == 1 || C.rows * width <= THREAD_SCRATCH / 2);
  const int64_t blocks = divide_up(n, width);
  for (int64_t k = 0; k < blocks; k++) {
    const int64_t j = (trans ? k : blocks - 1 - k) * width;
    const reflections some = some_reflections(Q, j, min64(n - j, width));
    if (in_turn) reflect_in_turn(c, trans, some, from(C, j, 0));
    else reflect_block(c, trans, some, from(C, j, 0));
  }
}

#endif

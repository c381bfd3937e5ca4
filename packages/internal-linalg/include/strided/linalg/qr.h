/*
 * A = Q*R by Householder reflections, for at least as many rows as columns. R lies on and above the diagonal.
 * Below it, column j holds the reflection I - 2*v*v^T/(v^T*v), whose v starts with a 1 that is not stored.
 */
#ifndef STRIDED_LINALG_QR_H
#define STRIDED_LINALG_QR_H

#include "strided/linalg/divide.h"
#include "strided/linalg/norms.h"
#include "strided/linalg/solve.h"

#define QR_LEAF 8

/* Reflections applied at once, and the columns that one task applies them to. */
#define QR_PANEL 48
#define REFLECTED_COLUMNS 480

typedef struct {
  view V, S, C;
  int trans;
  int64_t parts;
} reflection;

SHARED void reflect_part(context c, void *job, int64_t k) {
  const reflection *r = (const reflection *)job;
  const range part = part_of(r->C.columns, r->parts, k, 24);
  const view C = columns_of(r->C, part.first, part.count);
  const int64_t n = r->V.columns;
  double *room = take(&c, n * C.columns);
  const view W = runs_down(C) ? dense(room, n, C.columns) : transposed(dense(room, C.columns, n));

  /* C := C - V*S^-1*V^T*C, or with S^-T. */
  multiply(c, 1.0, transposed(r->V), C, 0.0, W);
  if (r->trans) solve_lower(c, r->S, 0, W);
  else solve_upper(c, transposed(r->S), 0, W);
  multiply(c, -1.0, r->V, W, 1.0, C);
}

/*
 * C := Q^T*C, or Q*C without `trans`, for at most QR_PANEL reflections.
 * Together they are Q = I - V*S^-T*V^T, where S is the lower triangle of V^T*V with its diagonal halved.
 */
SHARED void reflect(context c, int trans, view V, view C) {
  if (is_empty(C)) return;
  const int64_t n = V.columns;
  const view R = dense(take(&c, n * n), n, n), S = dense(take(&c, n * n), n, n);

  /* R steps aside for V's ones and zeros. */
  for (int64_t j = 0; j < n; j++) {
    for (int64_t i = 0; i <= j; i++) *at(R, i, j) = *at(V, i, j), *at(V, i, j) = i == j;
  }
  multiply_lower(c, 1.0, transposed(V), V, 0.0, S);
  for (int64_t j = 0; j < n; j++) *at(S, j, j) /= 2;

  reflection job = {V, S, C, trans, divide_up(C.columns, REFLECTED_COLUMNS)};
  run_tasks(for_products(c, 2.0 * (double)(n * C.rows) * (double)C.columns), job.parts, reflect_part, &job);
  for (int64_t j = 0; j < n; j++) {
    for (int64_t i = 0; i <= j; i++) *at(V, i, j) = *at(R, i, j);
  }
}

/* Takes contiguous columns, and one reflection at a time. */
static inline int64_t qr_leaf(context c, view A) {
  for (int64_t j = 0; j < A.columns; j++) {
    const view v = block(A, j, j, A.rows - j, 1), C = from(A, j, j + 1);
    const double first = *v.data, norm = frobenius_norm(c, v), r = first < 0.0 ? norm : -norm;
    if (norm == 0.0) return j + 1;
    ON(c.isa, divide)(v.rows, v.data, first - r);
    *v.data = 1.0;

    /* C := C - v*(tau*C^T*v)^T, where tau = 2/(v^T*v). */
    double room[QR_LEAF];
    const view w = dense(room, C.columns, 1);
    gemv(c, (r - first) / r, transposed(C), v, 0.0, w);
    for (int64_t k = 0; k < C.columns; k++) gemv(c, -1.0, v, rows_of(w, k, 1), 1.0, columns_of(C, k, 1));
    *v.data = r;
  }
  return 0;
}

/* The spare doubles that `qr` needs: the copy of a few columns. */
static inline int64_t qr_spare(view A) { return A.down != 1 ? A.rows * min64(A.columns, QR_LEAF) : 0; }

SHARED int64_t qr_panel(context c, view A) {
  if (A.columns <= QR_LEAF) {
    const view near = A.down == 1 ? A : dense(c.spare, A.rows, A.columns);
    if (A.down != 1) copy(c.isa, A, near);
    const int64_t status = qr_leaf(c, near);
    if (A.down != 1) copy(c.isa, near, A);
    return status;
  }
  const int64_t n = split_point(A.columns), first = qr_panel(c, columns_of(A, 0, n));
  if (first) return first;
  reflect(c, 1, columns_of(A, 0, n), from(A, 0, n));
  const int64_t second = qr_panel(c, from(A, n, n));
  return second ? n + second : 0;
}

/* Stops at the first zero on R's diagonal, and gives its place, counted from 1, or 0. */
static inline int64_t qr(context c, view A) {
  for (int64_t j = 0; j < A.columns; j += QR_PANEL) {
    const view panel = block(A, j, j, A.rows - j, min64(A.columns - j, QR_PANEL));
    const int64_t status = qr_panel(c, panel);
    if (status) return j + status;
    reflect(c, 1, panel, from(A, j, j + panel.columns));
  }
  return 0;
}

/* B := Q^T*B, or Q*B without `trans`. A few columns of B would not repay the S of a whole panel. */
static inline void apply_q(context c, int trans, view QR, view B) {
  const int64_t width = B.columns < QR_LEAF ? QR_LEAF : QR_PANEL, panels = divide_up(QR.columns, width);
  for (int64_t k = 0; k < panels; k++) {
    const int64_t j = (trans ? k : panels - 1 - k) * width;
    reflect(c, trans, block(QR, j, j, QR.rows - j, min64(QR.columns - j, width)), from(B, j, 0));
  }
}

#endif

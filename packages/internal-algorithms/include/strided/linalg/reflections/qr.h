/* A = Q*R by Householder reflections, at any rank. R lies on and above the diagonal, and the reflections below it. */
#ifndef STRIDED_LINALG_QR_H
#define STRIDED_LINALG_QR_H

#include "strided/linalg/reflections/block.h"

/* This many columns are factored one reflection at a time. */
#define QR_LEAF 12

/* A copy of this many elements is no larger than a thread's scratch. */
#define SMALL_COPY (1 << 18)

/* How many columns with gaps are worked on at a time, in a copy. The copy is at most a tenth of a large A. */
static inline int64_t copied_columns(view A) {
  if (A.down == 1 || is_empty(A)) return 0;
  const int64_t most = min64(max64(SMALL_COPY / A.rows, A.columns / 10), BLOCK_REFLECTIONS);
  return min64(most / QR_LEAF * QR_LEAF, A.columns);
}

static inline int64_t qr_workspace(view A) { return round_up(A.rows * copied_columns(A), LINE); }

/* A block of reflections in a contiguous copy, which is taken from the workspace. */
ALWAYS_INLINE reflections copy_of(context *c, reflections Q) {
  const view stored = Q.V;
  Q.V = dense(take_workspace(c, stored.rows * stored.columns), stored.rows, stored.columns);
  copy(c->isa, stored, Q.V);
  return Q;
}

static inline void qr_leaf(context c, reflections Q) {
  for (int64_t j = 0; j < Q.V.columns; j++) {
    const int64_t start = max64(j + 1, Q.triangle);
    Q.tau[j] = make_reflection(c, at(Q.V, j, j), block(Q.V, start, j, Q.V.rows - start, 1));
    reflect_by(c, Q, j, from(Q.V, 0, j + 1));
  }
}

/* Where a factorization cuts more than QR_LEAF columns: after one block, or in the middle of it. */
static inline int64_t first_panel(view A, int64_t copied) {
  if (copied >= 3 * QR_LEAF && copied < A.columns) return copied;
  return A.columns > BLOCK_REFLECTIONS ? max64(block_width(A), 48) : round_up(A.columns / 2, 4);
}

/* Factors Q.V, which has at least as many rows as columns, into itself and Q.tau. */
SHARED void qr_columns(context c, reflections Q, int64_t copied) {
  while (Q.V.columns > max64(copied, QR_LEAF) && (Q.V.down != 1 || Q.V.rows * Q.V.columns > FEW_ELEMENTS)) {
    const int64_t n = first_panel(Q.V, copied);
    const reflections panel = some_reflections(Q, 0, n);
    qr_columns(c, panel, copied);
    reflect_block(c, 1, panel, from(Q.V, 0, n));
    Q = some_reflections(Q, n, Q.V.columns - n);
  }
  if (copied == 0) {
    qr_leaf(c, Q);
    return;
  }
  const reflections near = copy_of(&c, Q);
  qr_columns(c, near, 0);
  copy(c.isa, near.V, Q.V);
}

/* Takes any shape, and min(M, N) contiguous places for tau. It needs `qr_workspace(A)`. */
static inline reflections qr(context c, view A, double *tau) {
  const int64_t n = min64(A.rows, A.columns);
  const reflections Q = {columns_of(A, 0, n), tau, 0};
  if (n == 0) return Q;
  qr_columns(c, Q, copied_columns(A));
  apply_q(c, 1, Q, from(A, 0, n));
  return Q;
}

#endif

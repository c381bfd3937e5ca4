/* Writes out the first columns of Q, over its reflections. */
#ifndef STRIDED_LINALG_FORM_Q_H
#define STRIDED_LINALG_FORM_Q_H

#include "strided/linalg/reflections/qr.h"

static inline void form_leaf(context c, reflections Q) {
  for (int64_t j = Q.V.columns - 1; j >= 0; j--) {
    reflect_by(c, Q, j, from(Q.V, 0, j + 1));
    /* Column j becomes that of H, which is e_j - tau*[1; v]. */
    scale(0.0, block(Q.V, 0, j, j, 1));
    *at(Q.V, j, j) = 1.0 - Q.tau[j];
    scale(-Q.tau[j], block(Q.V, j + 1, j, Q.V.rows - j - 1, 1));
  }
}

/* The last reflections come first, since they touch only the bottom right corner. */
SHARED void form_columns(context c, reflections Q, int64_t copied) {
  const int64_t count = Q.V.columns;
  if (count > 0 && count <= copied) {
    const reflections near = copy_of(&c, Q);
    form_columns(c, near, 0);
    copy(c.isa, near.V, Q.V);
    return;
  }
  if (count <= QR_LEAF) {
    form_leaf(c, Q);
    return;
  }
  const int64_t width = first_panel(Q.V, copied);
  for (int64_t j = (count - 1) / width * width; j >= 0; j -= width) {
    const int64_t n = min64(count - j, width);
    const reflections panel = some_reflections(Q, j, n);
    reflect_block(c, 0, panel, from(Q.V, j, j + n));
    form_columns(c, panel, copied);
    clear(c.isa, block(Q.V, 0, j, j, n));
  }
}

/* A := the first columns of Q, from the `count` reflections that A holds. It needs `qr_workspace(A)`. */
static inline void form_q(context c, view A, double *tau, int64_t count) {
  if (is_empty(A)) return;
  const reflections Q = {columns_of(A, 0, count), tau, 0};
  /* The columns past the reflections start as those of the identity. */
  clear(c.isa, block(A, 0, count, count, A.columns - count));
  set_identity(c.isa, from(A, count, count));
  apply_q(c, 0, Q, from(A, 0, count));
  form_columns(c, Q, copied_columns(A));
}

#endif

/*
 * Merges two solved halves, for both decompositions. Nearly all its time is in the multiply.
 * Gu and Eisenstat, "A divide-and-conquer algorithm for the symmetric tridiagonal eigenproblem", and the same
 * "for the bidiagonal SVD", both 1995.
 */
#ifndef STRIDED_LINALG_MERGE_H
#define STRIDED_LINALG_MERGE_H

#include "strided/linalg/spectral/deflation.h"
#include "strided/linalg/spectral/secular.h"
#include "strided/linalg/spectral/working-copy.h"

/* A problem of at most this order goes to the implicit QR iteration. */
#define DIVIDED_ABOVE 20

/* The vectors of the secular equation that are made, and multiplied, at a time. */
#define SLAB 480

static inline int64_t merge_workspace(int64_t n) {
  return padded_size(n + 1, n) + padded_size(n, min64(n, SLAB)) + 12 * round_up(n + 1, LINE);
}

/* The equation with its terms grouped by their support, and its roots. */
typedef struct {
  secular equation;
  const secular_root *roots;
  /* The old columns in that order, and then the deflated ones. */
  const int64_t *columns;
  /* Where the terms with ALL_ROWS start and end. */
  int64_t start, end;
} solved_merge;

/*
 * Multiplies the old vectors by those of the secular equation.
 * A left singular vector has -1 in the row of the zero pole. For other vectors, `zero_pole` is negative.
 */
SHARED void update_vectors(context c, const solved_merge *m, int64_t split, view Q, int64_t zero_pole) {
  const int64_t k = m->equation.count;
  const view old = take_padded(&c, Q.rows, Q.columns);
  const view room = take_padded(&c, k, min64(k, SLAB));
  gather_columns(c.isa, Q, m->columns, old);
  copy(c.isa, from(old, 0, k), from(Q, 0, k));
  for (int64_t first = 0; first < k; first += SLAB) {
    const view S = columns_of(room, 0, min64(k - first, SLAB));
    for (int64_t j = 0; j < S.columns; j++) {
      double *x = at(S, 0, j);
      ON(c.isa, secular_vector)(&m->equation, m->roots[first + j], x);
      if (zero_pole >= 0) x[zero_pole] = -1.0;
      ON(c.isa, scale_line)(k, 1.0 / square_root(ON(c.isa, dot)(k, x, x)), x, x);
    }
    const int64_t lower = Q.rows - split;
    multiply(c, 1.0, block(old, 0, 0, split, m->end), rows_of(S, 0, m->end), 0.0, block(Q, 0, first, split, S.columns));
    multiply(c, 1.0, block(old, split, m->start, lower, k - m->start), from(S, m->start, 0), 0.0,
             block(Q, split, first, lower, S.columns));
  }
}

/* Leaves the values of the whole in d, in any order, with their vectors. Gives 1 if an iteration reaches its cap. */
SHARED int64_t merge_halves(context c, const halves *h) {
  const int64_t n = h->n;
  const int is_svd = h->U.rows > 0;
  int64_t *order = take_indices(&c, n);
  int64_t *support = take_indices(&c, n);
  const int64_t k = deflate(c, h, order, support);
  if (k == 0) return 0;

  const secular sorted = {k, take_workspace(&c, k), take_workspace(&c, k), is_svd};
  secular_root *roots = (secular_root *)take_workspace(&c, 2 * k);
  double *values = take_workspace(&c, n);
  for (int64_t i = 0; i < k; i++) {
    sorted.poles[i] = h->d[order[i]];
    sorted.z[i] = h->z[order[i]];
  }
  const double weights = ON(c.isa, dot)(k, sorted.z, sorted.z);
  for (int64_t j = 0; j < k; j++) {
    if (solve_secular(c.isa, &sorted, j, weights, roots + j)) return 1;
  }
  fit_z_to_roots(c.isa, &sorted, roots, values);

  int64_t *columns = take_indices(&c, n);
  solved_merge m = {{k, take_workspace(&c, k), take_workspace(&c, k), is_svd}, roots, columns, 0, 0};
  int64_t placed = 0;
  for (int rows = TOP_ROWS; rows <= BOTTOM_ROWS; rows++) {
    if (rows == ALL_ROWS) m.start = placed;
    if (rows == BOTTOM_ROWS) m.end = placed;
    for (int64_t i = 0; i < k; i++) {
      if (support[order[i]] != rows) continue;
      m.equation.poles[placed] = sorted.poles[i];
      m.equation.z[placed] = sorted.z[i];
      columns[placed++] = order[i];
    }
  }
  for (int64_t j = k; j < n; j++) {
    columns[j] = order[j];
    values[j] = h->d[order[j]];
  }
  for (int64_t j = 0; j < k; j++) {
    const secular_root x = roots[j];
    values[j] = is_svd ? square_root(x.origin * x.origin + x.offset) : x.origin + x.offset;
  }
  for (int64_t j = 0; j < n; j++) h->d[j] = values[j];

  update_vectors(c, &m, h->split, h->V, -1);
  if (is_svd) {
    /* A left vector has d_i*z_i for its numerators. The pole at zero is the first with ALL_ROWS. */
    for (int64_t i = 0; i < k; i++) m.equation.z[i] *= m.equation.poles[i];
    update_vectors(c, &m, h->split, h->U, m.start);
  }
  return 0;
}

#endif

/* The eigenvalues and eigenvectors of a symmetric matrix. */
#ifndef STRIDED_LINALG_SYMMETRIC_H
#define STRIDED_LINALG_SYMMETRIC_H

#include "strided/linalg/spectral/blocks.h"
#include "strided/linalg/spectral/merge.h"
#include "strided/linalg/eigenvalues/tridiagonal-qr.h"
#include "strided/linalg/eigenvalues/tridiagonal.h"

/* Cuppen's method: T is two tridiagonal halves, plus a matrix of rank one. Q starts as the identity. */
SHARED int64_t divide_tridiagonal(context c, double *d, double *e, view Q) {
  const int64_t n = Q.rows;
  if (n <= DIVIDED_ABOVE) return tridiagonal_qr(c.isa, n, d, e, Q);
  const int64_t m = n / 2;
  const double coupling = e[m - 1];
  d[m - 1] -= absolute(coupling);
  d[m] -= absolute(coupling);
  if (divide_tridiagonal(c, d, e, block(Q, 0, 0, m, m))) return 1;
  if (divide_tridiagonal(c, d + m, e + m, from(Q, m, m))) return 1;

  const halves h = {n, m, d, take_workspace(&c, n), Q, rows_of(Q, 0, 0)};
  const double root = square_root(absolute(coupling));
  for (int64_t i = 0; i < m; i++) h.z[i] = root * *at(Q, m - 1, i);
  for (int64_t i = m; i < n; i++) h.z[i] = with_sign_of(coupling, root) * *at(Q, m, i);
  return merge_halves(c, &h);
}

/* A `block_solver`, which has no left vectors. Without any vectors, the QR iteration is the faster at any order. */
SHARED int64_t solve_tridiagonal(context c, int64_t n, double *d, double *e, view U, view Q) {
  UNUSED(U);
  return Q.rows > 0 ? divide_tridiagonal(c, d, e, Q) : tridiagonal_qr(c.isa, n, d, e, Q);
}

static inline int64_t symmetric_workspace(int64_t n, int wants_vectors) {
  const int64_t values = padded_size(n, n) + 9 * round_up(n, LINE) + reduction_workspace(n);
  return values + (wants_vectors ? padded_size(n, n) + merge_workspace(n) : 0);
}

/* Reads the lower triangle of A. W gets the eigenvalues in ascending order, and `vectors` has no rows or gets those. */
static inline int64_t symmetric_eigen(context c, view A, view W, view vectors) {
  const int64_t n = A.rows;
  if (n == 0) return 0;
  const view T = take_padded(&c, n, n);
  clear(c.isa, with_padding(T));
  for (int64_t j = 0; j < n; j += LINE) {
    const int64_t end = min64(j + LINE, n);
    for (int64_t k = j; k < end; k++) copy_vector(block(A, k, k, end - k, 1), block(T, k, k, end - k, 1));
    copy(c.isa, block(A, end, j, n - end, end - j), block(T, end, j, n - end, end - j));
  }
  const double norm = max_norm(c, with_padding(T));
  if (!is_finite(norm)) return NOT_FINITE;
  const int64_t exponent = normalise(c, T, norm);

  double *d = take_workspace(&c, n);
  double *e = take_workspace(&c, n);
  double *tau = take_workspace(&c, n);
  double *lifts = take_workspace(&c, n);
  lift_blocks(c, T, lifts);
  tridiagonalise(c, T, d, e, tau);
  lower_blocks(n, lifts, d, e);
  const view Q = vectors.rows > 0 ? take_padded(&c, n, n) : vectors;
  set_identity(c.isa, Q);
  if (solve_by_blocks(c, solve_tridiagonal, n, d, e, rows_of(Q, 0, 0), Q)) return 1;

  int64_t *order = take_indices(&c, n);
  sort_indices(n, d, 1.0, order);
  for (int64_t i = 0; i < n; i++) *at(W, i, 0) = times_power(d[order[i]], -exponent);
  if (Q.rows == 0) return 0;
  const view sorted = take_padded(&c, n, n);
  gather_columns(c.isa, Q, order, sorted);
  apply_q(c, 0, (reflections){block(T, 1, 0, n - 1, n - 1), tau, 0}, from(sorted, 1, 0));
  copy(c.isa, sorted, vectors);
  return 0;
}

#endif

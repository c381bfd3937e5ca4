/* The SVD as a product of factors, which dgesdd multiplies out and dgelsd applies to its right-hand sides. */
#ifndef STRIDED_LINALG_SVD_FACTORS_H
#define STRIDED_LINALG_SVD_FACTORS_H

#include "strided/linalg/svd/bidiagonal-qr.h"
#include "strided/linalg/svd/bidiagonal.h"
#include "strided/linalg/spectral/blocks.h"
#include "strided/linalg/spectral/merge.h"
#include "strided/linalg/reflections/tall.h"

/*
 * Divide and conquer. Without its middle row, B is two bidiagonal halves, and the upper one has a column more than it
 * has rows. So V may have that column too, and it becomes the null vector. U and V start as identities.
 */
SHARED int64_t divide_bidiagonal(context c, double *d, double *e, view U, view V) {
  const int64_t n = U.rows;
  const int is_wide = V.rows > n;
  if (n <= DIVIDED_ABOVE) {
    if (is_wide) empty_column(c.isa, d, e, 0, n, V);
    return bidiagonal_qr(c.isa, n, d, e, U, V);
  }
  const int64_t m = n / 2;
  if (divide_bidiagonal(c, d, e, block(U, 0, 0, m, m), block(V, 0, 0, m + 1, m + 1))) return 1;
  if (divide_bidiagonal(c, d + m + 1, e + m + 1, from(U, m + 1, m + 1), from(V, m + 1, m + 1))) return 1;

  /* z is the middle row, times the right vectors of the halves. */
  const halves h = {n, m + 1, d, take_workspace(&c, n), columns_of(V, 0, n), U};
  for (int64_t i = 0; i <= m; i++) h.z[i] = d[m] * *at(V, m, i);
  for (int64_t i = m + 1; i < n; i++) h.z[i] = e[m] * *at(V, m + 1, i);
  if (is_wide) {
    /* The null vectors of the halves combine into one that the middle row does not see. */
    const rotation r = make_rotation(h.z[m], e[m] * *at(V, m + 1, n));
    h.z[m] = r.length;
    rotate_columns(c.isa, V, m, n, r);
  }
  return merge_halves(c, &h);
}

/* A `block_solver`. Without vectors, the QR iteration is the faster at any order. */
SHARED int64_t solve_bidiagonal(context c, int64_t n, double *d, double *e, view U, view V) {
  return U.rows > 0 ? divide_bidiagonal(c, d, e, U, V) : bidiagonal_qr(c.isa, n, d, e, U, V);
}

/* From this shape on, it is faster to take the QR first, and to decompose R. */
static inline int takes_qr_first(view A) { return 2 * A.rows >= 3 * A.columns && A.rows > 32; }

static inline int64_t reduced_rows(view A) { return takes_qr_first(A) ? A.columns : A.rows; }

/* 2^exponent*A = (the Q of its QR, if it takes one)*Q*U*diag(d)*V^T*P^T. `order` sorts d, largest first. */
typedef struct {
  double *qr_tau, *d;
  reflections Q, P;
  view U, V;
  int64_t *order;
  int64_t exponent;
} svd_factors;

/* With vectors, this leaves a caller the room for one more matrix of the reduced shape. */
static inline int64_t svd_workspace(view A, int wants_vectors) {
  const int64_t m = reduced_rows(A);
  const int64_t n = A.columns;
  if (n == 0) return 0;
  const int64_t reduced = padded_size(m, n) + 11 * round_up(m, LINE) + reduction_workspace(m);
  const int64_t values = (takes_qr_first(A) ? tall_workspace(A) : 0) + reduced;
  return values + (wants_vectors ? 2 * padded_size(n, n) + max64(merge_workspace(n), padded_size(m, n)) : 0);
}

/*
 * Takes a finite A of this max norm, with at least as many rows as columns. The factors stay in the caller's workspace.
 * Gives 1 if an iteration reaches its cap, and NOT_FINITE if another thread has spoiled A.
 */
static inline int64_t factor_svd(context *c, view A, double norm, int wants_vectors, svd_factors *f) {
  const int64_t n = A.columns;
  const view B = take_padded(c, reduced_rows(A), n);
  clear(c->isa, with_padding(B));
  f->exponent = 0;
  f->qr_tau = 0;
  if (takes_qr_first(A)) {
    f->qr_tau = take_workspace(c, tau_count(A));
    f->exponent = exponent_of(safe_scale(norm));
    scale(safe_scale(norm), A);
    tall_qr(*c, A, f->qr_tau);
    copy_upper(A, B);
  } else {
    copy(c->isa, A, B);
  }
  const double copied_norm = max_norm(*c, with_padding(B));
  if (!is_finite(copied_norm)) return NOT_FINITE;
  f->exponent += normalise(*c, B, copied_norm);

  double *e = take_workspace(c, n);
  f->d = take_workspace(c, n);
  f->order = take_indices(c, n);
  f->Q = (reflections){B, take_workspace(c, n), 0};
  f->P = (reflections){transposed(block(B, 0, 1, n - 1, n - 1)), take_workspace(c, n), 0};
  double *lifts = take_workspace(c, n);
  lift_blocks(*c, B, lifts);
  bidiagonalise(*c, B, f->d, e, f->Q.tau, f->P.tau);
  lower_blocks(n, lifts, f->d, e);

  f->U = wants_vectors ? take_padded(c, n, n) : rows_of(B, 0, 0);
  f->V = wants_vectors ? take_padded(c, n, n) : rows_of(B, 0, 0);
  set_identity(c->isa, f->U);
  set_identity(c->isa, f->V);
  if (solve_by_blocks(*c, solve_bidiagonal, n, f->d, e, f->U, f->V)) return 1;
  sort_indices(n, f->d, -1.0, f->order);
  return 0;
}

static inline void write_singular_values(const svd_factors *f, view S) {
  for (int64_t i = 0; i < S.rows; i++) *at(S, i, 0) = times_power(f->d[f->order[i]], -f->exponent);
}

#endif

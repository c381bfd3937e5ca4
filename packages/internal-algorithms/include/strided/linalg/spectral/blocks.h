/*
 * The tolerances of a working copy are absolute, so a small block that nothing ties to a large one would drown in them.
 * Each separate block therefore gets a scale of its own.
 */
#ifndef STRIDED_LINALG_BLOCKS_H
#define STRIDED_LINALG_BLOCKS_H

#include "strided/linalg/spectral/working-copy.h"

/* The power of two that lifts a block of this max norm to about 1. A larger block is left alone. */
static inline double lift_for(double norm) { return norm > 0.0 && norm < 1.0 ? unit_scale(norm) : 1.0; }

/* The row at which the diagonal block of A that starts at `first` ends. A has at least as many rows as columns. */
static inline int64_t end_of_dense_block(view A, int64_t first) {
  int64_t end = first + 1;
  for (int64_t k = first; k < end && end < A.columns; k++) {
    for (int64_t i = A.rows - 1; i >= end; i--) {
      if (*at(A, i, k) != 0.0 || (i < A.columns && *at(A, k, i) != 0.0)) end = i + 1;
    }
  }
  return end < A.columns ? end : A.rows;
}

/* Lifts the diagonal blocks of a working copy before its reduction, and gives each column's factor in `lifts`. */
SHARED void lift_blocks(context c, view A, double *lifts) {
  for (int64_t first = 0; first < A.columns;) {
    const int64_t rows = end_of_dense_block(A, first) - first;
    const view part = block(A, first, first, rows, min64(rows, A.columns - first));
    const double lift = rows == A.rows ? 1.0 : lift_for(max_norm(c, part));
    scale(lift, part);
    for (int64_t j = 0; j < part.columns; j++) lifts[first++] = lift;
  }
}

/* Undoes that on the reduced matrix. The reflections are the same at any scale. */
static inline void lower_blocks(int64_t n, const double *lifts, double *d, double *e) {
  for (int64_t i = 0; i < n; i++) d[i] /= lifts[i];
  for (int64_t i = 0; i < n - 1; i++) e[i] /= lifts[i];
}

/* Whether a tridiagonal or bidiagonal matrix falls apart after row k, since e[k] is a rounding error beside d. */
static inline int falls_apart(const double *d, const double *e, int64_t k) {
  return absolute(e[k]) <= DBL_EPSILON / 2 * (absolute(d[k]) + absolute(d[k + 1]));
}

/* Leaves the values of a block of order n in d, and its vectors in U and V. Gives 1 if it reaches a cap. */
typedef int64_t block_solver(context c, int64_t n, double *d, double *e, view U, view V);

/* Vectors that nobody wants have no rows. */
static inline view vectors_of_block(view Q, int64_t first, int64_t n) {
  return Q.rows > 0 ? block(Q, first, first, n, n) : block(Q, 0, 0, 0, n);
}

/* Solves each block of a tridiagonal or bidiagonal matrix at its own scale. U and V start as identities. */
SHARED int64_t solve_by_blocks(context c, block_solver *solve, int64_t n, double *d, double *e, view U, view V) {
  for (int64_t first = 0, last; first < n; first = last + 1) {
    double norm = absolute(d[first]);
    for (last = first; last < n - 1 && !falls_apart(d, e, last); last++) {
      norm = max_abs(norm, max_abs(e[last], d[last + 1]));
    }
    const int64_t order = last - first + 1;
    const double lift = lift_for(norm);
    scale(lift, dense(d + first, order, 1));
    scale(lift, dense(e + first, order - 1, 1));
    const view left = vectors_of_block(U, first, order);
    const view right = vectors_of_block(V, first, order);
    if (solve(c, order, d + first, e + first, left, right)) return 1;
    scale(1.0 / lift, dense(d + first, order, 1));
  }
  return 0;
}

#endif

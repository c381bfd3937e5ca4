/*
 * A := D^-1*P^T*A*P*D, which keeps the eigenvalues and makes them easier to find. P isolates those that can be read off
 * the diagonal, and the powers of two in D make each row about as large as its column.
 * Parlett and Reinsch, "Balancing a matrix for calculation of eigenvalues and eigenvectors", 1969.
 */
#ifndef STRIDED_LINALG_BALANCE_H
#define STRIDED_LINALG_BALANCE_H

#include "strided/linalg/basics/scale.h"
#include "strided/linalg/basics/swap.h"
#include "strided/linalg/norms/range.h"

/* A few rounds are usual. Stopping early loses only some of the gain. */
#define MOST_BALANCING_ROUNDS 100

/* No exponent in D is larger, so a vector can be multiplied by D. */
#define MOST_BALANCING_EXPONENT 500

/* Whether row i is zero in the columns from `first` to `last`, but for its diagonal element. */
static inline int is_isolated(view A, int64_t i, int64_t first, int64_t last) {
  for (int64_t j = first; j <= last; j++) {
    if (j != i && *at(A, i, j) != 0.0) return 0;
  }
  return 1;
}

static inline void exchange(view A, int64_t *origins, int64_t i, int64_t j) {
  for (int64_t k = 0; k < A.rows; k++) swap_elements(at(A, k, i), at(A, k, j));
  for (int64_t k = 0; k < A.rows; k++) swap_elements(at(A, i, k), at(A, j, k));
  const int64_t old = origins[i];
  origins[i] = origins[j];
  origins[j] = old;
}

/* Moves isolated rows to the bottom, and isolated columns to the left. Row i then comes from row origins[i]. */
static inline void isolate(view A, int64_t *origins) {
  int64_t first = 0;
  int64_t last = A.rows - 1;
  for (int64_t i = 0; i <= last; i++) origins[i] = i;
  for (int64_t i = last; i >= first;) {
    if (is_isolated(A, i, first, last)) {
      exchange(A, origins, i, last--);
      i = last;
    } else {
      i--;
    }
  }
  for (int64_t j = first; j <= last;) {
    if (is_isolated(transposed(A), j, first, last)) {
      exchange(A, origins, j, first++);
      j = first;
    } else {
      j++;
    }
  }
}

/*
 * Adds to D's exponents, and tells whether it changed any. The max norm cannot overflow. It includes the diagonal,
 * which stops the scaling where that would gain the eigenvalues nothing.
 */
static inline int equalise(context c, view A, int64_t *exponents) {
  for (int round = 0; round < MOST_BALANCING_ROUNDS; round++) {
    int has_changed = 0;
    for (int64_t i = 0; i < A.rows; i++) {
      const double column = max_norm(c, columns_of(A, i, 1));
      const double row = max_norm(c, rows_of(A, i, 1));
      if (column == 0.0 || row == 0.0) continue;
      const int64_t wanted = exponents[i] + (exponent_of(row) - exponent_of(column)) / 2;
      const int64_t step = max64(min64(wanted, MOST_BALANCING_EXPONENT), -MOST_BALANCING_EXPONENT) - exponents[i];
      if (step == 0) continue;
      const double diagonal = *at(A, i, i);
      scale(power_of_two(step), columns_of(A, i, 1));
      scale(power_of_two(-step), rows_of(A, i, 1));
      *at(A, i, i) = diagonal;
      exponents[i] += step;
      has_changed = 1;
    }
    if (!has_changed) return round > 0;
  }
  return 1;
}

#endif

/*
 * One Householder reflection, H = I - tau*[1; v]*[1; v]^T, stored as LAPACK stores it. H is symmetric, so C*H is the
 * same call on the transpose of C.
 */
#ifndef STRIDED_LINALG_REFLECTION_H
#define STRIDED_LINALG_REFLECTION_H

#include "strided/linalg/basics/lines.h"
#include "strided/linalg/multiply/multiply.h"
#include "strided/linalg/norms/range.h"

#define KERNELS "strided/linalg/reflections/kernels/reflection.h"
#include "strided/shared/each-isa.h"

/* A longer sum is added in blocks, which keeps its rounding error small. */
#define LONGEST_PLAIN_SUM 4096

/* `make_reflection`, given the length of [first; rest], which is far from both ends of the range. */
static inline double reflection_of_length(int isa, double *first, view rest, double length) {
  /* This sign makes the difference below a sum, so that nothing cancels. */
  const double beta = *first < 0.0 ? length : -length;
  const double difference = *first - beta;
  if (rest.down == 1) ON(isa, scale_line)(rest.rows, 1.0 / difference, rest.data, rest.data);
  else scale(1.0 / difference, rest);
  *first = beta;
  return -difference / beta;
}

/*
 * Makes the H that takes [first; rest] to [beta; 0]. It leaves beta in `first` and v in `rest`, and gives tau.
 * If `rest` is zero already, tau is 0.
 */
SHARED double make_reflection(context c, double *first, view rest) {
  if (rest.rows == 0) return 0.0;
  const int is_plain = rest.down == 1 && rest.rows <= LONGEST_PLAIN_SUM;
  const double squares = is_plain ? ON(c.isa, dot)(rest.rows, rest.data, rest.data) : sum_of_squares(c, rest, 1.0);
  const double total = *first * *first + squares;
  if (is_trusted(squares) && is_trusted(total)) return reflection_of_length(c.isa, first, rest, square_root(total));

  /* The squares left the range. Scaling the vector changes neither v nor tau. */
  const double largest = max_norm(c, rest);
  if (largest == 0.0) return 0.0;
  const double factor = unit_scale(max_abs(largest, *first));
  scale(factor, rest);
  *first *= factor;
  const double tau =
      reflection_of_length(c.isa, first, rest, square_root(*first * *first + sum_of_squares(c, rest, 1.0)));
  *first /= factor;
  return tau;
}

/* Columns whose products with v are held on the stack at a time. */
#define REFLECTED_AT_ONCE 64

/* [row; below] := H*[row; below] */
SHARED void reflect(context c, double tau, view v, view row, view below) {
  if (tau == 0.0 || row.columns == 0) return;
  if (v.down == 1 && below.down == 1 && v.rows > 0) {
    ON(c.isa, reflect_columns)(tau, v.data, &row, &below);
    return;
  }
  double sums[REFLECTED_AT_ONCE];
  for (int64_t j = 0; j < row.columns; j += REFLECTED_AT_ONCE) {
    const view w = dense(sums, min64(row.columns - j, REFLECTED_AT_ONCE), 1);
    const view part = columns_of(below, j, w.rows);
    /* w := tau*(row + v^T*below)^T */
    for (int64_t k = 0; k < w.rows; k++) sums[k] = tau * *at(row, 0, j + k);
    add_product(c.isa, tau, transposed(part), v, w);
    /* [row; below] := [row; below] - [1; v]*w^T */
    for (int64_t k = 0; k < w.rows; k++) *at(row, 0, j + k) -= sums[k];
    multiply(c, -1.0, v, transposed(w), 1.0, part);
  }
}

#endif

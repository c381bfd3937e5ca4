/* The right eigenvectors of a real Schur form, by back substitution. A complex one takes two columns. */
#ifndef STRIDED_LINALG_SCHUR_VECTORS_H
#define STRIDED_LINALG_SCHUR_VECTORS_H

#include "strided/linalg/eigenvalues/bulge.h"

typedef struct {
  double re, im;
} complex_number;

static inline double size_of(complex_number a) { return absolute(a.re) + absolute(a.im); }

/* a - b*c */
static inline complex_number less_product(complex_number a, complex_number b, complex_number c) {
  return (complex_number){a.re - (b.re * c.re - b.im * c.im), a.im - (b.re * c.im + b.im * c.re)};
}

/* a/b. A repeated eigenvalue makes b zero, so a b below `least`, which is a rounding error, counts as `least`. */
static inline complex_number quotient(complex_number a, complex_number b, double least) {
  if (size_of(b) < least) b = (complex_number){least, 0.0};
  const double square = b.re * b.re + b.im * b.im;
  return (complex_number){(a.re * b.re + a.im * b.im) / square, (a.im * b.re - a.re * b.im) / square};
}

/* x := (B - value*I)^-1*x, for the 2 by 2 block B at j, with complete pivoting. */
static inline void solve_block(view T, int64_t j, complex_number value, double least, complex_number *x) {
  complex_number M[2][2];
  int row = 0;
  int column = 0;
  for (int i = 0; i < 2; i++) {
    for (int k = 0; k < 2; k++) {
      M[i][k] = (complex_number){*at(T, j + i, j + k) - (i == k ? value.re : 0.0), i == k ? -value.im : 0.0};
      if (size_of(M[i][k]) > size_of(M[row][column])) {
        row = i;
        column = k;
      }
    }
  }
  const complex_number pivot = M[row][column];
  const complex_number factor = quotient(M[!row][column], pivot, least);
  const complex_number corner = less_product(M[!row][!column], factor, M[row][!column]);
  const complex_number second = quotient(less_product(x[!row], factor, x[row]), corner, least);
  x[column] = quotient(less_product(x[row], M[row][!column], second), pivot, least);
  x[!column] = second;
}

/* Stores the elements of a vector from row j on, and takes their products with T's columns from the rows above. */
static inline void settle(int isa, view T, int64_t j, int64_t count, const complex_number *x, view X) {
  double largest = 0.0;
  for (int64_t k = 0; k < count; k++) {
    largest = max_abs(largest, size_of(x[k]));
    for (int64_t part = 0; part < X.columns; part++) {
      *at(X, j + k, part) = part ? x[k].im : x[k].re;
      ON(isa, axpy)(j, -*at(X, j + k, part), at(T, 0, j + k), at(X, 0, part));
    }
  }
  /* One step can multiply the vector by 1/NEGLIGIBLE, so it is scaled down long before it could overflow. */
  if (largest > 0x1p60) scale(unit_scale(largest), X);
}

/* X is zero, and has a column for each row of the diagonal block at j. It becomes that block's eigenvector. */
SHARED void schur_vector(int isa, view T, int64_t j, view X) {
  complex_number value = {*at(T, j, j), 0.0};
  complex_number x[2];
  x[0].re = 1.0;
  x[0].im = 0.0;
  if (X.columns == 2) {
    const shift_pair pair = shifts_of_block(T, j);
    value = (complex_number){(pair.a + pair.d) / 2, square_root(-discriminant(pair))};
    const double factor = unit_scale(absolute(pair.a - pair.d) + value.im + absolute(*at(T, j + 1, j)));
    x[0] = (complex_number){factor * (pair.a - pair.d) / 2, factor * value.im};
    x[1] = (complex_number){factor * *at(T, j + 1, j), 0.0};
  }
  settle(isa, T, j, X.columns, x, X);

  const double least = max_abs(DBL_EPSILON * size_of(value), NEGLIGIBLE);
  while (j > 0) {
    const int64_t count = j > 1 && *at(T, j - 1, j - 2) != 0.0 ? 2 : 1;
    j -= count;
    for (int64_t k = 0; k < count; k++) {
      x[k] = (complex_number){*at(X, j + k, 0), X.columns == 2 ? *at(X, j + k, 1) : 0.0};
    }
    if (count == 2) solve_block(T, j, value, least, x);
    else x[0] = quotient(x[0], (complex_number){*at(T, j, j) - value.re, -value.im}, least);
    settle(isa, T, j, count, x, X);
  }
}

/* The rows of the diagonal block that starts at j. */
static inline int64_t rows_of_block(view T, int64_t j) { return j + 1 < T.rows && *at(T, j + 1, j) != 0.0 ? 2 : 1; }

static inline void schur_vectors(int isa, view T, view X) {
  clear(isa, X);
  for (int64_t j = 0; j < T.rows; j += rows_of_block(T, j)) {
    const int64_t count = rows_of_block(T, j);
    schur_vector(isa, T, j, block(X, 0, j, j + count, count));
  }
}

#endif

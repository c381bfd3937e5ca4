/*
 * A decomposition works on a copy of its matrix. The copy is column-major, padded with zeros to whole vectors, and
 * scaled to a max norm between 1 and 2. So no square overflows, and what is negligible is a constant.
 * Another thread may change the caller's matrix after it was checked, so the norm is always taken of the copy.
 */
#ifndef STRIDED_LINALG_WORKING_COPY_H
#define STRIDED_LINALG_WORKING_COPY_H

#include "strided/linalg/reflections/block.h"
#include "strided/shared/options.h"

/* Columns that are a large power of two apart would share a few sets of the cache. */
static inline int64_t padded_rows(int64_t rows) {
  const int64_t whole = round_up(rows, LINE);
  return whole % 128 == 0 ? whole + LINE : whole;
}

/* A padded matrix has one more column of zeros, for kernels that take columns in pairs. */
static inline int64_t padded_size(int64_t rows, int64_t columns) { return padded_rows(rows) * (columns + 1); }

ALWAYS_INLINE view take_padded(context *c, int64_t rows, int64_t columns) {
  return (view){take_workspace(c, padded_size(rows, columns)), rows, columns, 1, padded_rows(rows)};
}

/* All the cells of a padded matrix, as one line. */
ALWAYS_INLINE view with_padding(view A) { return dense(A.data, padded_size(A.rows, A.columns), 1); }

/* x*2^exponent, where that power itself may be out of range. */
static inline double times_power(double x, int64_t exponent) {
  return x * power_of_two(exponent / 2) * power_of_two(exponent - exponent / 2);
}

/* A := A*2^exponent, likewise. */
static inline void scale_by_power(int64_t exponent, view A) {
  scale(power_of_two(exponent / 2), A);
  scale(power_of_two(exponent - exponent / 2), A);
}

/* Multiplies a padded matrix of this max norm by the power of two that scales it, and gives the exponent. */
SHARED int64_t normalise(context c, view A, double norm) {
  const view all = with_padding(A);
  int64_t exponent = 0;
  /* A subnormal norm takes two steps, and no number of them would help one that is not finite. */
  for (int step = 0; step < 2 && norm != 0.0 && exponent_of(norm) != 0; step++) {
    const double factor = unit_scale(norm);
    ON(c.isa, scale_line)(all.rows, factor, all.data, all.data);
    norm *= factor;
    exponent += exponent_of(factor);
  }
  return exponent;
}

/* Far below any rounding error of a working copy, and far above the subnormals, which are slow. */
#define NEGLIGIBLE 0x1p-400

/* `make_reflection` for n contiguous elements of a working copy. It does nothing about negligible ones. */
static inline double make_reduction(int isa, int64_t n, double *x) {
  const double squares = n > 1 ? ON(isa, dot)(n - 1, x + 1, x + 1) : 0.0;
  if (squares <= NEGLIGIBLE * NEGLIGIBLE) return 0.0;
  return reflection_of_length(isa, x, dense(x + 1, n - 1, 1), square_root(x[0] * x[0] + squares));
}

/* Writes the whole vector of a reflection that starts at row i of a column of n rows: zeros, a 1, and then v. */
static inline void spell_out(int isa, int64_t n, const double *column, int64_t i, double *to) {
  for (int64_t k = max64(i - LINE, 0); k < i; k++) to[k] = 0.0;
  to[i] = 1.0;
  copy_line(isa, n - i - 1, column + i + 1, to + i + 1);
}

static inline void swap_pointers(double **a, double **b) {
  double *old = *a;
  *a = *b;
  *b = old;
}

#endif

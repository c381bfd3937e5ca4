/* The way into a private kernel. Each view comes with its own rows and columns: lib/parameters.ts has the layout. */
#ifndef STRIDED_PRIVATE_ARGUMENTS_H
#define STRIDED_PRIVATE_ARGUMENTS_H

#include "strided/shared/addon.h"

/* Stands for a number of rows or columns that the view itself decides. */
#define ANY (-1)

ALWAYS_INLINE int64_t side_arg(call *c, const char *name, int64_t expected) {
  const int64_t side = count_arg(c, name);
  if (expected != ANY && side != expected) refuse_range(c, name, " has the wrong shape");
  return side;
}

static inline view view_arg(call *c, const char *name, int64_t rows, int64_t columns) {
  const int64_t M = side_arg(c, name, rows);
  const int64_t N = side_arg(c, name, columns);
  return matrix_arg(c, name, M, N);
}

/* A view whose rows are contiguous. */
static inline view rows_view_arg(call *c, const char *name, int64_t rows, int64_t columns) {
  const int64_t M = side_arg(c, name, rows);
  const int64_t N = side_arg(c, name, columns);
  return rows_arg(c, name, M, N);
}

/* A view of doubles or floats. */
static inline points points_view_arg(call *c, const char *name, int64_t rows, int64_t columns) {
  const int64_t M = side_arg(c, name, rows);
  const int64_t N = side_arg(c, name, columns);
  return points_arg(c, name, M, N);
}

/* A view of integers whose rows are contiguous. Its sides may be ANY, and become those that it has. */
static inline array integers_view_arg(call *c, const char *name, int64_t *rows, int64_t *columns) {
  *rows = side_arg(c, name, *rows);
  *columns = side_arg(c, name, *columns);
  const array A = array_arg(c, name, INTEGERS, 2, *rows, *columns);
  if (A.data && A.across != 1) refuse_range(c, name, " must have contiguous rows");
  return A;
}

/* A whole array. `length` is the one that it must have, or ANY, and becomes the one that it has. */
static inline void *whole_arg(call *c, const char *name, element_kind kind, int64_t *length) {
  *length = side_arg(c, name, *length);
  const array x = array_arg(c, name, kind, 1, *length, 1);
  if (*length > 1 && x.down != 1) refuse_range(c, name, " must be contiguous");
  return x.data;
}

static inline int32_t *integers_arg(call *c, const char *name, int64_t length) {
  return (int32_t *)whole_arg(c, name, INTEGERS, &length);
}

static inline double *doubles_arg(call *c, const char *name, int64_t length) {
  return (double *)whole_arg(c, name, DOUBLES, &length);
}

#endif

/* A sparse matrix in a user's arrays. Another thread can change them, so each index is read once, and then checked. */
#ifndef STRIDED_SPARSE_USER_ROWS_H
#define STRIDED_SPARSE_USER_ROWS_H

#include "strided/private/arguments.h"

typedef struct {
  const volatile int32_t *starts, *indices;
  const double *values;
  int64_t rows, entries;
} user_rows;

static inline user_rows user_rows_arg(call *c) {
  user_rows A = {0, 0, 0, ANY, ANY};
  A.starts = (const int32_t *)whole_arg(c, "rowStarts", INTEGERS, &A.rows);
  A.indices = (const int32_t *)whole_arg(c, "columnIndices", INTEGERS, &A.entries);
  A.values = doubles_arg(c, "values", A.entries);
  if (A.rows-- == 0) refuse_range(c, "rowStarts", " must not be empty");
  return A;
}

/* Whether the entries of a row lie within the arrays. Starts that ascend also bound the time of a product. */
ALWAYS_INLINE int is_row_sound(user_rows A, int64_t first, int64_t end) {
  return first >= 0 && first <= end && end <= A.entries;
}

#endif

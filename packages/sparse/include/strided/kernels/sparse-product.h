/* Products of a sparse matrix and a dense one with contiguous rows. Each gives 1 at an index that is out of place. */

/* Y := alpha*A*X, plus the old Y if it `adds`. One vector of a row of Y stays in a register through the row of A. */
KERNEL int V(gather_matrix)(const user_rows *matrix, int adds, double alpha, const view *right, const view *result) {
  const user_rows A = *matrix;
  const view X = *right, Y = *result;
  int64_t first = A.starts[0];
  for (int64_t i = 0; i < Y.rows; i++) {
    const int64_t end = A.starts[i + 1];
    if (!is_row_sound(A, first, end)) return 1;
    for (int64_t k = 0; k < Y.columns; k += LANES) {
      const int64_t count = min64(Y.columns - k, LANES);
      vec sum = V(splat)(0);
      for (int64_t p = first; p < end; p++) {
        const int64_t j = A.indices[p];
        if (j < 0 || j >= X.rows) return 1;
        const double *x = X.data + j * X.down + k;
        sum = V(muladd)(V(splat)(A.values[p]), count == LANES ? V(load)(x) : V(read)(x, 1, count), sum);
      }
      double *y = Y.data + i * Y.down + k;
      V(write)(y, 1, count, V(muladd)(V(splat)(alpha), sum, adds ? V(read)(y, 1, count) : V(splat)(0)));
    }
    first = end;
  }
  return 0;
}

/* Y := Y + alpha*A^T*X */
KERNEL int V(scatter_matrix)(const user_rows *matrix, double alpha, const view *right, const view *result) {
  const user_rows A = *matrix;
  const view X = *right, Y = *result;
  int64_t p = A.starts[0];
  for (int64_t i = 0; i < X.rows; i++) {
    const int64_t end = A.starts[i + 1];
    if (!is_row_sound(A, p, end)) return 1;
    for (; p < end; p++) {
      const int64_t j = A.indices[p];
      if (j < 0 || j >= Y.rows) return 1;
      V(axpy_inline)(Y.columns, alpha * A.values[p], X.data + i * X.down, Y.data + j * Y.down);
    }
  }
  return 0;
}

/* Loops for the panels that are too narrow to repay the multiply's packing. Every view has contiguous columns. */

/* column[rows[l]] -= v[l], for `count` lanes. The rows ascend, and are often neighbours. */
INLINE void V(subtract_at)(double *column, const int32_t *rows, int64_t count, vec v) {
  if (IS(count, LANES) && rows[LANES - 1] - rows[0] == LANES - 1) {
    V(store)(column + rows[0], V(load)(column + rows[0]) - v);
    return;
  }
  double lanes[LANES];
  V(store)(lanes, v);
  UNROLL
  for (int l = 0; l < LANES; l++) {
    if (l < count) column[rows[l]] -= lanes[l];
  }
}

/* `count` rows of A from row i on, times row j of B. */
INLINE vec V(row_products)(view A, int64_t i, int64_t count, view B, int64_t j, int64_t depth) {
  vec sum = V(splat)(0);
  for (int64_t k = 0; k < depth; k++)
    sum = V(muladd)(V(read)(A.data + i + k * A.across, 1, count), V(splat)(B.data[j + k * B.across]), sum);
  return sum;
}

/* target(rows, rows) -= A*B^T, on and below the diagonal. */
KERNEL void V(subtract_outer)(const view *target, const int32_t *rows, const view *left, const view *right) {
  const view A = *left, B = *right;
  for (int64_t j = 0; j < B.rows; j++) {
    double *column = target->data + rows[j] * target->across;
    int64_t i = j;
    for (; i + LANES <= A.rows; i += LANES)
      V(subtract_at)(column, rows + i, LANES, V(row_products)(A, i, LANES, B, j, A.columns));
    if (i < A.rows) V(subtract_at)(column, rows + i, A.rows - i, V(row_products)(A, i, A.rows - i, B, j, A.columns));
  }
}

/* column[rows[i]] -= x[i], for i < n. */
KERNEL void V(subtract_scattered)(double *column, const int32_t *rows, int64_t n, const double *x) {
  int64_t i = 0;
  for (; i + LANES <= n; i += LANES) V(subtract_at)(column, rows + i, LANES, V(load)(x + i));
  for (; i < n; i++) column[rows[i]] -= x[i];
}

INLINE void V(divide_rows)(view X, int64_t i, int64_t count, view T, int64_t j) {
  double *x = X.data + i + j * X.across;
  V(write)(x, 1, count, (V(read)(x, 1, count) - V(row_products)(X, i, count, T, j, j)) / V(splat)(*at(T, j, j)));
}

/* X := X*T^-T, for a lower triangle T. */
KERNEL void V(divide_by_triangle)(const view *sides, const view *triangle) {
  const view X = *sides, T = *triangle;
  for (int64_t j = 0; j < T.columns; j++) {
    int64_t i = 0;
    for (; i + LANES <= X.rows; i += LANES) V(divide_rows)(X, i, LANES, T, j);
    if (i < X.rows) V(divide_rows)(X, i, X.rows - i, T, j);
  }
}

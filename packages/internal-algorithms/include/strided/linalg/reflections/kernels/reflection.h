/* `reflect`, where v and the columns of `below` are contiguous. Each column is read again while it is in the cache. */
KERNEL void V(reflect_columns)(double tau, const double *v, const view *first_row, const view *others) {
  const view row = *first_row;
  const view below = *others;
  ASSERT(below.down == 1 && row.columns == below.columns);
  for (int64_t j = 0; j < below.columns; j++) {
    double *column = at(below, 0, j);
    const double w = tau * (*at(row, 0, j) + V(dot_inline)(below.rows, v, column));
    *at(row, 0, j) -= w;
    V(axpy_inline)(below.rows, -w, v, column);
  }
}

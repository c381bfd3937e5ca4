/* Scales `count` elements of a row, from column j on, and gives their absolute values. */
INLINE vec V(rescale_lanes)(const double *a, vec factor, view columns, double *to, int64_t j, int64_t count) {
  const vec scaled = V(read)(a + j, 1, count) * (factor * V(read)(at(columns, 0, j), 1, count));
  const vec size = V(abs)(scaled);
  V(write)(to + j, 1, count, scaled);
  V(write)(at(columns, 1, j), 1, count, V(max)(V(read)(at(columns, 1, j), 1, count), size));
  V(write)(at(columns, 2, j), 1, count, V(read)(at(columns, 2, j), 1, count) + size);
  return size;
}

KERNEL void V(rescale)(const view *source, const view *of_rows, const view *of_columns, const view *target) {
  const view A = *source;
  const view columns = {of_columns->data, 3, A.columns, of_columns->down, 1};
  for (int64_t i = 0; i < A.rows; i++) {
    const double *a = at(A, i, 0);
    double *to = at(*target, i, 0);
    const vec factor = V(splat)(*at(*of_rows, 0, i));
    vec largest = V(splat)(0.0);
    int64_t j = 0;
    for (; j + LANES <= A.columns; j += LANES)
      largest = V(max)(largest, V(rescale_lanes)(a, factor, columns, to, j, LANES));
    if (j < A.columns) largest = V(max)(largest, V(rescale_lanes)(a, factor, columns, to, j, A.columns - j));
    *at(*of_rows, 1, i) = V(largest)(largest);
  }
}

/* Sets n adjacent elements. The first and last vectors may overlap the aligned ones, so neither is partial. */
INLINE void V(fill_line)(int streams, int64_t n, vec values, double *p) {
  if (n < LANES) {
    V(write)(p, 1, n, values);
    return;
  }
  V(store)(p, values);
  int64_t i = V(head)(p, 1);
  if (streams && n >= STREAMED_LINE) {
    for (; i + LANES <= n; i += LANES) V(stream)(p + i, values);
  }
  for (; i + 4 * LANES <= n; i += 4 * LANES) {
    UNROLL
    for (int k = 0; k < 4; k++) V(store)(p + i + k * LANES, values);
  }
  for (; i + LANES <= n; i += LANES) V(store)(p + i, values);
  V(store)(p + n - LANES, values);
}

/* Sets a band of columns whose step is 1 or -1. */
KERNEL void V(fill)(view A, band part, double value, int streams) {
  for (int64_t j = 0; j < A.columns; j++) {
    const range rows = rows_in(part, A, j);
    if (rows.count > 0)
      V(fill_line)(streams, rows.count, V(splat)(value),
                   at(A, A.down > 0 ? rows.first : rows.first + rows.count - 1, j));
  }
  if (streams) V(fence)();
}

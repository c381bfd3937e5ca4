/* The vectors in one turn of the loop. */
#define RUN (4 * LANES)

/*
 * Sets n adjacent elements. The last run moves back to fit, so a long line is one loop. The lines of a triangle all
 * differ, and the end of each further loop would be mispredicted.
 */
INLINE void V(fill_line)(int streams, int64_t n, vec values, double *p) {
  if (n < RUN + 2 * LANES) {
    for (; n > LANES; n -= LANES, p += LANES) V(store)(p, values);
    V(write)(p, 1, n, values);
    return;
  }
  const int64_t first = V(head)(p, 1) > 0 ? V(head)(p, 1) : LANES;
  const int64_t end = first + (n - 1 - first) / LANES * LANES;
  V(write)(p, 1, first, values);
  if (streams && n >= STREAMED_LINE) {
    for (int64_t i = first; i < end; i += LANES) V(stream)(p + i, values);
  } else {
    for (int64_t i = first; i < end; i += RUN) {
      double *run = p + min64(i, end - RUN);
      UNROLL
      for (int k = 0; k < 4; k++) V(store)(run + k * LANES, values);
    }
  }
  V(write)(p + end, 1, n - end, values);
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

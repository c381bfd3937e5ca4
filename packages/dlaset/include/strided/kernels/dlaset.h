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

INLINE void V(fill_columns)(int streams, view A, band part, double value) {
  ASSERT(A.down == 1);
  for (int64_t j = 0; j < A.columns; j++) {
    const range rows = rows_in(part, A, j);
    if (rows.count > 0) V(fill_line)(streams, rows.count, V(splat)(value), A.data + j * A.across + rows.first);
  }
}

/*
 * Both set a band of contiguous columns. They are two, so that the first keeps all in registers: a load for each column
 * waits behind the stores, and costs up to an eighth.
 */
KERNEL void V(fill)(view A, band part, double value) { V(fill_columns)(0, A, part, value); }

KERNEL void V(fill_past_cache)(view A, band part, double value) {
  V(fill_columns)(1, A, part, value);
  V(fence)();
}

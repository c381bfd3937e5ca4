/* Each gives the largest sum of absolute values in a column, for strides >= 0. */

INLINE double V(sum_each_column)(view A, int64_t step) {
  double largest = 0.0;
  for (int64_t j = 0; j < A.columns; j++) {
    const terms column = terms_of(at(A, 0, j), step, 1.0);
    /* A short column would spend a tenth of its time on carrying rounding errors between blocks. */
    const int is_short = IS_WIDE && A.rows <= FOLD_BLOCK;
    largest = max_abs(largest, is_short ? V(sum)(V(fold_block)(ABSOLUTE_SUM, column, A.rows))
                                        : V(fold)(ABSOLUTE_SUM, column, A.rows, 1, 0));
  }
  return largest;
}

/* One column after another. */
KERNEL double V(sums_down)(view A, double scale) {
  UNUSED(scale);
  return V(sum_each_column)(A, 1);
}
KERNEL double V(sums_down_with_gaps)(view A, double scale) {
  UNUSED(scale);
  return V(sum_each_column)(A, A.down);
}

/* Adds `count` columns of the first `fused` rows to their sums. Those are our own, so they take a whole vector. */
INLINE void V(add_step)(int fused, view A, int64_t step, double *sums, int64_t j, int64_t count) {
  vec sum = V(abs)(V(read)(A.data + j * step, step, count));
  UNROLL
  for (int k = 1; k < fused; k++) sum += V(abs)(V(read)(A.data + k * A.down + j * step, step, count));
  V(store)(sums + j, V(load)(sums + j) + sum);
}

INLINE void V(add_rows)(int fused, view A, int64_t step, double *sums) {
  int64_t j = min64(V(head)(A.data, step), A.columns);
  if (j > 0) V(add_step)(fused, A, step, sums, 0, j);
  if (HAS_MASKS && fused > 1 && A.rows * A.columns > CACHED) {
    for (; j + LANES <= A.columns; j += LANES) {
      UNROLL
      for (int k = 0; k < fused; k++) prefetch(A.data + k * A.down + j, ahead_of(j, A.columns, fused * A.down));
      V(add_step)(fused, A, step, sums, j, LANES);
    }
  }
  for (; j + LANES <= A.columns; j += LANES) V(add_step)(fused, A, step, sums, j, LANES);
  if (j < A.columns) V(add_step)(fused, A, step, sums, j, A.columns - j);
}

/* A strip of columns side by side, a block of rows at a time. */
INLINE double V(sum_strips)(view A, int64_t step) {
  vec sums[STRIP / LANES + 1];
  vec totals[STRIP / LANES];
  vec largest = V(splat)(0.0);
  for (int64_t j = 0; j < A.columns; j += STRIP) {
    const view strip = columns_of(A, j, min64(A.columns - j, STRIP));
    const int64_t vectors = divide_up(strip.columns, LANES);
    for (int64_t top = 0; top < A.rows; top += SUMMED_STRIP_ROWS) {
      for (int64_t k = 0; k <= vectors; k++) sums[k] = V(splat)(0.0);
      const int64_t end = min64(top + SUMMED_STRIP_ROWS, A.rows);
      int64_t i = top;
      /* With gaps each lane has an address of its own, and those of several rows would not fit the registers. */
      for (; IS(step, 1) && i + FUSED_ROWS <= end; i += FUSED_ROWS)
        V(add_rows)(FUSED_ROWS, from(strip, i, 0), step, (double *)sums);
      for (; i < end; i++) V(add_rows)(1, from(strip, i, 0), step, (double *)sums);
      /* Totals only grow, so each may enter the maximum. */
      for (int64_t k = 0; k < vectors; k++) {
        totals[k] = top > 0 ? totals[k] + sums[k] : sums[k];
        largest = V(max_abs)(largest, totals[k]);
      }
    }
  }
  return V(largest)(largest);
}

KERNEL double V(sums_across)(view A, double scale) {
  UNUSED(scale);
  return V(sum_strips)(A, 1);
}
KERNEL double V(sums_across_with_gaps)(view A, double scale) {
  UNUSED(scale);
  return V(sum_strips)(A, A.across);
}

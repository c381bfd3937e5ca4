/*
 * x := U*x, for an upper triangle. x has the step `way`, which is 1 or -1. The lines of U run the same way, with `step`
 * elements from one of their cells to the next.
 */

/* The products of row k of a FUSED by FUSED triangle, to the right of its diagonal. */
INLINE vec V(triangle_row)(view U, int64_t step, const double *x, int way, int k) {
  const int first = way > 0 ? k + 1 : 1 - FUSED;
  const int count = FUSED - 1 - k;
  vec sum = V(splat)(0.0);
  UNROLL
  for (int j = 0; j < count; j += LANES) {
    const int lanes = j + LANES <= count ? LANES : count - j;
    const vec u = V(read)(U.data + k * U.down + (first + j) * step, step, lanes);
    sum = V(muladd)(u, V(read)(x + first + j, 1, lanes), sum);
  }
  return sum;
}

INLINE void V(row_after_row)(view U, int64_t step, int unit, double *x, int way) {
  int64_t i = 0;
  for (; i + FUSED <= U.rows; i += FUSED) {
    /* x1 := U11*x1 + U12*x2. Each row's part of the triangle starts off its sum. */
    const view U11 = {U.data + i * U.down + i * way * step, FUSED, FUSED, U.down, way * step};
    double *x1 = x + i * way;
    double totals[FUSED];
    vec sums[FUSED];
    UNROLL
    for (int k = 0; k < FUSED; k++) sums[k] = V(triangle_row)(U11, step, x1, way, k);
    const int64_t n = U.rows - i - FUSED;
    const int64_t lowest = way > 0 ? FUSED : 1 - FUSED - n;
    V(dot_columns)(totals, sums, (view){U11.data + lowest * step, n, FUSED, step, U.down}, step, x1 + lowest);
    UNROLL
    for (int k = 0; k < FUSED; k++) x1[k * way] = totals[k] + (unit ? x1[k * way] : *at(U11, k, k) * x1[k * way]);
  }
  if (i < U.rows) by_plain_loop(from(U, i, i), unit, (view){x + i * way, U.rows - i, 1, way, 0});
}

INLINE void V(column_after_column)(view U, int64_t step, int unit, double *x, int way) {
  int64_t j = U.rows % FUSED;
  if (j > 0) by_plain_loop(block(U, 0, 0, j, j), unit, (view){x, j, 1, way, 0});
  for (; j < U.rows; j += FUSED) {
    /* x0 := x0 + U01*x1 */
    double old[FUSED];
    UNROLL
    for (int k = 0; k < FUSED; k++) old[k] = x[(j + k) * way];
    const int64_t lowest = way > 0 || j == 0 ? 0 : 1 - j;
    const view U01 = {U.data + j * U.across + lowest * step, j, FUSED, step, U.across};
    V(axpy_columns)(FUSED, 1.0, U01, step, dense(old, FUSED, 1), x + lowest);

    /* x1 := U11*x1 */
    const view U11 = {U.data + j * way * step + j * U.across, FUSED, FUSED, way * step, U.across};
    UNROLL
    for (int i = 0; i < FUSED; i++) {
      double sum = unit ? old[i] : *at(U11, i, i) * old[i];
      UNROLL
      for (int k = i + 1; k < FUSED; k++) sum += *at(U11, i, k) * old[k];
      x[(j + i) * way] = sum;
    }
  }
}

KERNEL void V(by_rows)(const view *U, int unit, double *x) {
  if (U->across > 0) V(row_after_row)(*U, 1, unit, x, 1);
  else V(row_after_row)(*U, 1, unit, x, -1);
}

KERNEL void V(by_columns)(const view *U, int unit, double *x) {
  if (U->down > 0) V(column_after_column)(*U, 1, unit, x, 1);
  else V(column_after_column)(*U, 1, unit, x, -1);
}

KERNEL void V(by_lines_with_gaps)(const view *U, int unit, double *x) {
  if (runs_down(*U)) V(column_after_column)(*U, abs64(U->down), unit, x, U->down > 0 ? 1 : -1);
  else V(row_after_row)(*U, abs64(U->across), unit, x, U->across > 0 ? 1 : -1);
}

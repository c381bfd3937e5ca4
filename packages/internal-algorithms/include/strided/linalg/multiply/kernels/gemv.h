/* Aligning costs a partial vector, which pays only if it aligns all the columns, and they are long. */
INLINE int V(common_head)(view A, int64_t step) {
  return A.across % LANES == 0 && A.rows > 48 ? V(head)(A.data, step) : 0;
}

/* Adds `count` products from row i on to the sum of each column. They land `turn` lanes up. */
INLINE void V(dot_step)(vec *sums, const real *const *columns, int64_t step, const real *x, int64_t i, int64_t count,
                        int turn) {
  const vec xs = V(read)(x + i, 1, count);
  const vec factors = IS(turn, 0) ? xs : V(rotate)(xs, turn);
  UNROLL
  for (int k = 0; k < FUSED; k++) {
    const vec a = V(read)(columns[k] + i * step, step, count);
    sums[k] = V(muladd)(IS(turn, 0) ? a : V(rotate)(a, turn), factors, sums[k]);
  }
}

/*
 * totals := sums + A^T*x, for at most FUSED columns; the last one stands in for any that are missing.
 * The head takes the last lanes, so alignment only rotates each sum, which changes no bit of its total.
 */
INLINE void V(dot_columns)(real *totals, vec *sums, view A, int64_t step, const real *x) {
  const real *columns[FUSED];
  UNROLL
  for (int k = 0; k < FUSED; k++) columns[k] = A.data + min64(k, A.columns - 1) * A.across;

  const int head = V(common_head)(A, step);
  if (head > 0) {
    UNROLL
    for (int k = 0; k < FUSED; k++) sums[k] = V(rotate)(sums[k], LANES - head);
    V(dot_step)(sums, columns, step, x, 0, head, LANES - head);
  }
  int64_t i = head;
  if (HAS_MASKS && A.rows > PREFETCHED_COLUMN) {
    for (; i + LANES <= A.rows; i += LANES) {
      UNROLL
      for (int k = 0; k < FUSED; k++) prefetch(columns[k] + i, ahead_of(i, A.rows, FUSED * A.across));
      V(dot_step)(sums, columns, step, x, i, LANES, 0);
    }
  }
  for (; i + LANES <= A.rows; i += LANES) V(dot_step)(sums, columns, step, x, i, LANES, 0);
  if (i < A.rows) V(dot_step)(sums, columns, step, x, i, A.rows - i, 0);

  /* Idle lanes turn -0 into 0. Which lanes are idle depends on the address, so adding 0 does it always. */
  UNROLL
  for (int k = 0; k < FUSED; k++) totals[k] = V(sum)(sums[k]) + 0;
}

INLINE void V(axpy_step)(int fused, const vec *factors, view A, int64_t step, real *y, int64_t i, int64_t count) {
  vec sum = V(read)(A.data + i * step, step, count) * factors[0];
  UNROLL
  for (int k = 1; k < fused; k++)
    sum = V(muladd)(V(read)(A.data + i * step + k * A.across, step, count), factors[k], sum);
  V(write)(y + i, 1, count, V(read)(y + i, 1, count) + sum);
}

/* y := y + alpha*A*x, for the first `fused` columns of A. */
INLINE void V(axpy_columns)(int fused, real alpha, view A, int64_t step, view x, real *y) {
  vec factors[FUSED];
  UNROLL
  for (int k = 0; k < fused; k++) factors[k] = V(splat)(alpha * *at(x, k, 0));

  int64_t i = V(common_head)(A, step);
  if (i > 0) V(axpy_step)(fused, factors, A, step, y, 0, i);
  if (HAS_MASKS && fused > 1 && A.rows > PREFETCHED_COLUMN) {
    for (; i + LANES <= A.rows; i += LANES) {
      /* The hints share one offset. With a moving address for each, Clang can run out of registers. */
      const int64_t hinted = i + ahead_of(i, A.rows, FUSED * A.across);
      UNROLL
      for (int k = 0; k < fused; k++) prefetch(A.data, hinted + k * A.across);
      V(axpy_step)(fused, factors, A, step, y, i, LANES);
    }
  }
  for (; i + LANES <= A.rows; i += LANES) V(axpy_step)(fused, factors, A, step, y, i, LANES);
  if (i < A.rows) V(axpy_step)(fused, factors, A, step, y, i, A.rows - i);
}

/* y := y + alpha*A^T*x */
INLINE void V(all_dots)(real alpha, view A, int64_t step, const real *x, view y) {
  for (int64_t j = 0; j < A.columns; j += FUSED) {
    const int64_t count = min64(A.columns - j, FUSED);
    real totals[FUSED];
    vec sums[FUSED];
    UNROLL
    for (int k = 0; k < FUSED; k++) sums[k] = V(splat)(0);
    V(dot_columns)(totals, sums, columns_of(A, j, count), step, x);
    UNROLL
    for (int k = 0; k < FUSED; k++) {
      if (k < count) *at(y, j + k, 0) += alpha * totals[k];
    }
  }
}

/* y := y + alpha*A*x */
INLINE void V(all_axpys)(real alpha, view A, int64_t step, view x, real *y) {
  int64_t j = 0;
  for (; j + FUSED <= A.columns; j += FUSED) V(axpy_columns)(FUSED, alpha, from(A, 0, j), step, from(x, j, 0), y);
  for (; j < A.columns; j++) V(axpy_columns)(1, alpha, from(A, 0, j), step, from(x, j, 0), y);
}

/* The vector that runs beside the columns is contiguous. */
KERNEL void V(dots_with_gaps)(real alpha, const view *A, real *x, const view *y) {
  V(all_dots)(alpha, *A, A->down, x, *y);
}
KERNEL void V(axpys_with_gaps)(real alpha, const view *A, real *y, const view *x) {
  V(all_axpys)(alpha, *A, A->down, *x, y);
}

/* Here the columns are too. One lane gains too little from that to be worth a second copy of the loops. */
KERNEL void V(dots)(real alpha, const view *A, real *x, const view *y) {
  ASSERT(A->down == 1 && A->columns == y->rows);
  if (LANES == 1) V(dots_with_gaps)(alpha, A, x, y);
  else V(all_dots)(alpha, *A, 1, x, *y);
}
KERNEL void V(axpys)(real alpha, const view *A, real *y, const view *x) {
  ASSERT(A->down == 1 && A->columns == x->rows);
  if (LANES == 1) V(axpys_with_gaps)(alpha, A, y, x);
  else V(all_axpys)(alpha, *A, 1, *x, y);
}

/* Each copies A to a place whose columns are contiguous. Here the columns of A are too. */
KERNEL void V(copy_columns)(const view *source, const view *target) {
  ASSERT(source->down == 1 && target->down == 1);
  const view A = *source;
  const view to = *target;
  for (int64_t j = 0; j < A.columns; j++) {
    const real *p = A.data + j * A.across;
    real *q = to.data + j * to.across;
    int64_t i = 0;
    for (; i + LANES <= A.rows; i += LANES) V(store)(q + i, V(load)(p + i));
    if (i < A.rows) V(write)(q + i, 1, A.rows - i, V(read)(p + i, 1, A.rows - i));
  }
}

/* Packs the whole panels of an A with contiguous columns. A column at a time reads memory in order. */
KERNEL void V(pack_columns)(const view *source, int64_t height, real *packed) {
  ASSERT(source->down == 1 && source->rows % height == 0);
  const view A = *source;
  for (int64_t j = 0; j < A.columns; j++) {
    const real *column = A.data + j * A.across;
    real *to = packed + j * height;
    for (int64_t i = 0; A.across >= FAR_STRIDE && i < A.rows; i += PER_LINE) prefetch(column + i, 3 * A.across);
    for (int64_t i = 0; i < A.rows; i += height, to += height * A.columns) {
      V(store)(to, V(load)(column + i));
      V(store)(to + LANES, V(load)(column + i + LANES));
      if (height > 2 * LANES) V(store)(to + 2 * LANES, V(load)(column + i + 2 * LANES));
    }
  }
}

INLINE void V(copy_square)(view A, view to, int64_t i, int64_t j, int64_t rows, int64_t columns) {
  vec square[LANES];
  UNROLL
  for (int k = 0; k < LANES; k++) {
    square[k] = k < rows ? V(read)(A.data + (i + k) * A.down + j, 1, columns) : V(splat)(0);
  }
  V(transpose)(square);
  UNROLL
  for (int k = 0; k < LANES; k++) {
    if (k < columns) V(write)(to.data + i + (j + k) * to.across, 1, rows, square[k]);
  }
}

/* The rows of A are contiguous, so it goes a square of vectors at a time. Only the widest gain from partial squares. */
KERNEL void V(copy_rows)(const view *source, const view *target) {
  ASSERT(source->across == 1 && target->down == 1);
  const view A = *source;
  const view to = *target;
  const int prefetches = A.rows > 64 && A.down > 2 * A.columns;
  for (int64_t i = 0; i < A.rows; i += LANES) {
    const int64_t rows = min64(A.rows - i, LANES);
    for (int64_t k = 0; prefetches && k < LANES; k++) {
      for (int64_t j = 0; j < A.columns + PER_LINE - 1; j += PER_LINE)
        prefetch(A.data, (i + k + ROWS_AHEAD) * A.down + j);
    }
    int64_t j = 0;
    for (; rows == LANES && j + LANES <= A.columns; j += LANES) V(copy_square)(A, to, i, j, LANES, LANES);
    for (; HAS_MASKS && j < A.columns; j += LANES) V(copy_square)(A, to, i, j, rows, min64(A.columns - j, LANES));
    for (; j < A.columns; j++) {
      for (int64_t k = i; k < i + rows; k++) *at(to, k, j) = *at(A, k, j);
    }
  }
}

/* Converts `rows` lines of n floats, `down` apart and each with the step `across`, to a row-major matrix. */
KERNEL void V(widen)(const float *X, int64_t down, int64_t across, int64_t rows, int64_t n, double *to) {
  for (int64_t i = 0; i < rows; i++, to += n) {
    const float *row = X + i * down;
    int64_t k = 0;
    for (; across == 1 && k + LANES <= n; k += LANES) V(store)(to + k, V(load_floats)(row + k));
    for (; k < n; k++) to[k] = row[k * across];
  }
}

/* The loop is unrolled, since a rolled one is a quarter slower in some builds. */
INLINE void V(add_squares_step)(double *sums, points X, int is_float, const double *y, int64_t i, int64_t count) {
  vec sum = V(load)(sums + i);
  UNROLL
  for (int k = 0; k < FUSED_COORDINATES; k++) {
    if (k == X.coordinates) break;
    const vec difference = V(read_line)((line){X.first.data, 1, is_float}, i + k * X.across, count) - V(splat)(y[k]);
    sum = V(muladd)(difference, difference, sum);
  }
  V(store)(sums + i, sum);
}

/* Adds the squared distance from y to the sum of each point of a column-major X. The sums take whole vectors. */
KERNEL void V(add_squares)(double *sums, const points *some, const double *y) {
  const points X = *some;
  int64_t i = 0;
  for (; X.first.is_float && i + LANES <= X.count; i += LANES) V(add_squares_step)(sums, X, 1, y, i, LANES);
  for (; i + LANES <= X.count; i += LANES) V(add_squares_step)(sums, X, 0, y, i, LANES);
  if (i < X.count) V(add_squares_step)(sums, X, X.first.is_float, y, i, X.count - i);
}

/*
 * The distances from a packed panel of two vectors of points to V(tile_columns) rows of Y, into columns `stride` apart.
 * Y's last row stands in for any that are missing. Tells whether any sum may be one that cannot be trusted.
 */
KERNEL int V(distance_tile)(const double *x, const view *Y, double *D, int64_t stride) {
  intptr_t rows[V(tile_columns)];
  vec sums[V(tile_columns)][2];
  UNROLL
  for (int j = 0; j < V(tile_columns); j++) {
    rows[j] = (intptr_t)(min64(j, Y->rows - 1) * Y->down);
    sums[j][0] = sums[j][1] = V(splat)(0.0);
  }

  const double *y = Y->data;
  const double *const end = x + Y->columns * 2 * LANES;
  for (const int64_t step = Y->across; x != end; x += 2 * LANES, y += step) {
    const vec xs[] = {V(load)(x), V(load)(x + LANES)};
    UNROLL
    for (int j = 0; j < V(tile_columns); j++) {
      const vec coordinate = V(splat)(y[rows[j]]);
      UNROLL
      for (int v = 0; v < 2; v++) {
        const vec difference = xs[v] - coordinate;
        sums[j][v] = V(muladd)(difference, difference, sums[j][v]);
      }
    }
  }

  /* A trusted sum absorbs a tiny number, so that subtracting the sum leaves zero. NaN and Infinity leave NaN. */
  vec doubt = V(splat)(0.0);
  UNROLL
  for (int j = 0; j < V(tile_columns); j++) {
    UNROLL
    for (int v = 0; v < 2; v++) {
      doubt = V(bit_or)(doubt, (sums[j][v] + V(splat)(1e-280)) - sums[j][v]);
      V(store)(D + j * stride + v * LANES, V(sqrt)(sums[j][v]));
    }
  }
  return V(any_non_zero)(doubt);
}

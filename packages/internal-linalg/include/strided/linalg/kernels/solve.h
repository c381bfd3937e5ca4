/* X := L^-1*X, where each row of X is `vectors` vectors in a packed panel: every lane is a right-hand side. */
INLINE void V(solve_vectors)(int vectors, view L, int unit, double *X) {
  for (int64_t i = 0; i < L.rows; i += TILE_COLUMNS) {
    const int64_t rows = min64(L.rows - i, TILE_COLUMNS);
    const view L11 = from(L, i, i);

    /* sums := L10*X0 */
    vec sums[TILE_COLUMNS][3];
    V(tile_sums)(vectors, sums, X, transposed(block(L, i, 0, rows, i)));

    /* X1 := L11^-1*(X1 - sums), by forward substitution in registers. */
    UNROLL
    for (int j = 0; j < TILE_COLUMNS; j++) {
      if (j >= rows) break;
      double *row = X + (i + j) * TILE_ROWS;
      vec x[3];
      UNROLL
      for (int v = 0; v < vectors; v++) x[v] = V(load)(row + v * LANES) - sums[j][v];
      if (!unit) {
        UNROLL
        for (int v = 0; v < vectors; v++) x[v] /= V(splat)(*at(L11, j, j));
      }
      UNROLL
      for (int v = 0; v < vectors; v++) V(store)(row + v * LANES, x[v]);
      UNROLL
      for (int below = j + 1; below < TILE_COLUMNS; below++) {
        const vec factor = V(splat)(below < rows ? *at(L11, below, j) : 0.0);
        UNROLL
        for (int v = 0; v < vectors; v++) sums[below][v] = V(muladd)(factor, x[v], sums[below][v]);
      }
    }
  }
}

KERNEL void V(solve_packed)(const view *L, int unit, double *X, int64_t sides) {
  if (sides > 2 * LANES) V(solve_vectors)(3, *L, unit, X);
  else
    for (int64_t first = 0; first < sides; first += LANES) V(solve_vectors)(1, *L, unit, X + first);
}

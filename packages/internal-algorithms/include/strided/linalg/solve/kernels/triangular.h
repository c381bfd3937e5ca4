/* X := L^-1*X, where each row of X is `vectors` vectors in a packed panel: every lane is a right-hand side. */
INLINE void V(solve_vectors)(int vectors, view L, int unit, double *X) {
  for (int64_t i = 0; i < L.rows; i += TILE_COLUMNS) {
    const int64_t rows = min64(L.rows - i, TILE_COLUMNS);
    const view L11 = from(L, i, i);

    /* sums := L10*X0 */
    vec sums[TILE_COLUMNS][3];
    V(tile_sums)(vectors, sums, X, TILE_ROWS, transposed(block(L, i, 0, rows, i)));

    /* X1 := L11^-1*(X1 - sums), by forward substitution. The sums move up a place as each row is finished. */
    for (int64_t j = 0;; j++) {
      double *row = X + (i + j) * TILE_ROWS;
      vec x[3];
      UNROLL
      for (int v = 0; v < vectors; v++) x[v] = V(load)(row + v * LANES) - sums[0][v];
      if (!unit) {
        UNROLL
        for (int v = 0; v < vectors; v++) x[v] /= V(splat)(*at(L11, j, j));
      }
      UNROLL
      for (int v = 0; v < vectors; v++) V(store)(row + v * LANES, x[v]);
      if (j == rows - 1) break;
      UNROLL
      for (int k = 1; k < TILE_COLUMNS; k++) {
        const vec factor = V(splat)(*at(L11, min64(j + k, rows - 1), j));
        UNROLL
        for (int v = 0; v < vectors; v++) sums[k - 1][v] = V(muladd)(factor, x[v], sums[k][v]);
      }
    }
  }
}

KERNEL void V(solve_packed)(const view *L, int unit, double *X, int64_t sides) {
  ASSERT(sides <= TILE_ROWS);
  if (!HAS_LOW_TILES || sides > 2 * LANES) V(solve_vectors)(3, *L, unit, X);
  else
    for (int64_t first = 0; first < sides; first += LANES) V(solve_vectors)(1, *L, unit, X + first);
}

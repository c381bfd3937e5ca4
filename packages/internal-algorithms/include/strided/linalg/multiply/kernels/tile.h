/* A tile is up to three vectors high and TILE_COLUMNS wide. Its sums stay in registers for the whole depth. */
#define TILE_ROWS (3 * LANES)
#define TILE_COLUMNS V(tile_columns)

/* Lower tiles for the last rows of a matrix repay their code only with wide vectors. */
#define HAS_LOW_TILES IS_WIDE

/*
 * sums := a*B, for a panel `a` whose columns are `step` apart, and at most TILE_COLUMNS of B. The last column of B
 * stands in for any that are missing.
 */
INLINE void V(tile_sums)(int vectors, vec sums[][3], const real *a, int64_t step, view B) {
  intptr_t columns[TILE_COLUMNS];
  UNROLL
  for (int j = 0; j < TILE_COLUMNS; j++) {
    columns[j] = (intptr_t)(min64(j, B.columns - 1) * B.across);
    UNROLL
    for (int v = 0; v < vectors; v++) sums[j][v] = V(splat)(0);
  }
  const real *b = B.data;
  const real *const end = a + B.rows * step;
  for (; a != end; a += step, b += B.down) {
    vec column[3];
    UNROLL
    for (int v = 0; v < vectors; v++) column[v] = V(load)(a + v * LANES);
    UNROLL
    for (int j = 0; j < TILE_COLUMNS; j++) {
      const vec factor = V(splat)(b[columns[j]]);
      UNROLL
      for (int v = 0; v < vectors; v++) sums[j][v] = V(muladd)(column[v], factor, sums[j][v]);
    }
  }
}

/* c := alpha*sum + beta*c, for `count` contiguous elements. */
INLINE void V(update)(real *c, int64_t count, real alpha, vec sum, real beta) {
  const vec old = beta == 0 ? V(splat)(0) : V(splat)(beta) * V(read)(c, 1, count);
  V(write)(c, 1, count, V(muladd)(V(splat)(alpha), sum, old));
}

/* Finishes a tile at the edge of C or of its band, or one with gaps, from sums in memory. */
KERNEL void V(update_edge)(const product *tile, const real *sums) {
  ASSERT(tile->C.rows <= TILE_ROWS && tile->C.columns <= TILE_COLUMNS);
  const product p = *tile;
  for (int64_t j = 0; j < p.C.columns; j++, sums += TILE_ROWS) {
    const range rows = rows_in(p.written, p.C, j);
    const int64_t end = rows.first + rows.count;
    const int64_t most = p.C.down == 1 ? LANES : 1;
    for (int64_t i = rows.first; i < end; i += most)
      V(update)(at(p.C, i, j), min64(end - i, most), p.alpha, V(load)(sums + i), p.beta);
  }
}

INLINE void V(tile)(int vectors, const product *p, const real *a, int64_t step) {
  /* C arrives from memory while the sums are made, unless it is small. */
  for (int64_t j = 0; j < p->C.columns && p->C.across > 64; j++) {
    UNROLL
    for (int i = 0; i < vectors * LANES + PER_LINE - 1; i += PER_LINE) prefetch(at(p->C, 0, j), i);
  }
  vec sums[TILE_COLUMNS][3];
  V(tile_sums)(vectors, sums, a, HAS_LOW_TILES ? step : TILE_ROWS, p->B);

  const view C = p->C;
  const real alpha = p->alpha;
  const real beta = p->beta;
  if (C.rows == vectors * LANES && C.columns == TILE_COLUMNS && C.down == 1 && covers(p->written, C)) {
    UNROLL
    for (int j = 0; j < TILE_COLUMNS; j++) {
      UNROLL
      for (int v = 0; v < vectors; v++) V(update)(C.data + j * C.across + v * LANES, LANES, alpha, sums[j][v], beta);
    }
    return;
  }
  /* One vector more, since the last load of an edge may start anywhere. */
  real spilled[TILE_COLUMNS * TILE_ROWS + LANES];
  V(store)(spilled + TILE_COLUMNS * TILE_ROWS, V(splat)(0));
  UNROLL
  for (int j = 0; j < TILE_COLUMNS; j++) {
    UNROLL
    for (int v = 0; v < 3; v++) V(store)(spilled + j * TILE_ROWS + v * LANES, v < vectors ? sums[j][v] : V(splat)(0));
  }
  V(update_edge)(p, spilled);
}

KERNEL void V(tile_of_1)(const product *p, const real *a, int64_t step) { V(tile)(1, p, a, step); }
KERNEL void V(tile_of_2)(const product *p, const real *a, int64_t step) { V(tile)(2, p, a, step); }
KERNEL void V(tile_of_3)(const product *p, const real *a, int64_t step) { V(tile)(3, p, a, step); }

/* While tile `index` works on some columns of a large B, it asks for two cache lines of the next ones. */
INLINE void V(prefetch_next_columns)(view B, int64_t index) {
  if (B.down != 1 || B.across < FAR_STRIDE || 2 * PER_LINE * index >= B.rows) return;
  UNROLL
  for (int j = TILE_COLUMNS; j < 2 * TILE_COLUMNS; j++) {
    prefetch(B.data, j * B.across + 2 * PER_LINE * index);
    prefetch(B.data, j * B.across + 2 * PER_LINE * index + PER_LINE);
  }
}

/* A few columns of B stay in the first-level cache while every panel of A goes past them. */
KERNEL void V(multiply_panels)(const product *p, const row_panels *A) {
  product tile = *p;
  for (int64_t j = 0; j < p->C.columns; j += TILE_COLUMNS) {
    tile.B = columns_of(p->B, j, min64(p->C.columns - j, TILE_COLUMNS));
    for (int64_t i = 0; i < p->C.rows; i += TILE_ROWS) {
      tile.C = block(p->C, i, j, min64(p->C.rows - i, TILE_ROWS), tile.B.columns);
      tile.written = band_from(p->written, i, j);
      if (!touches(tile.written, tile.C)) continue;
      V(prefetch_next_columns)(tile.B, i / TILE_ROWS);
      const real *a = A->data + i * A->per_row;
      if (!HAS_LOW_TILES || tile.C.rows > 2 * LANES) V(tile_of_3)(&tile, a, A->step);
      else if (tile.C.rows > LANES) V(tile_of_2)(&tile, a, A->step);
      else V(tile_of_1)(&tile, a, A->step);
    }
  }
}

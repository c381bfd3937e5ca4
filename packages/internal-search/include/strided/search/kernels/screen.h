/* Writes a point's key for each query over its products with them, and gives the least excess over their limits. */
KERNEL float V(write_keys)(const screen *s, point_terms p, float *keys) {
  const float *weights = at(s->terms, 0, 0);
  const float *limits = at(s->terms, 1, 0);
  const int64_t count = s->queries.rows;
  vec least = V(splat)(FLT_MAX);
  int64_t q = 0;
  for (; q + LANES <= count; q += LANES) {
    const vec key =
        V(splat)(p.square) * V(load)(weights + q) - V(splat)(p.factor) * (V(load)(keys + q) + V(splat)(p.error));
    V(store)(keys + q, key);
    least = V(min)(least, key - V(load)(limits + q));
  }
  float lanes[LANES];
  V(store)(lanes, least);
  float excess = FLT_MAX;
  for (int l = 0; l < LANES && count >= LANES; l++) excess = min_scalar(excess, lanes[l]);
  for (; q < count; q++) {
    keys[q] = key_of(p, weights[q], keys[q]);
    excess = min_scalar(excess, keys[q] - limits[q]);
  }
  return excess;
}

/* Lowers `count` keys, from column j on, to what one row offers, and gives them. */
INLINE vec V(relax_lanes)(const float *costs, vec start, const float *tolls, float *keys, int64_t j, int64_t count) {
  const vec lowered = V(min)(V(load)(keys + j), V(read)(costs + j, 1, count) + V(load)(tolls + j) + start);
  V(store)(keys + j, lowered);
  return lowered;
}

/* Lowers the key of each column to the cost of reaching it from one row, and gives a column of least key. */
KERNEL int64_t V(relax)(int64_t n, const float *costs, float offset, const float *tolls, float *keys) {
  const vec start = V(splat)(offset);
  vec least = V(splat)(UNREACHED);
  int64_t j = 0;
  for (; j + LANES <= n; j += LANES) least = V(min)(least, V(relax_lanes)(costs, start, tolls, keys, j, LANES));
  /* The padding has tolls that no path can pay. */
  if (j < n) least = V(min)(least, V(relax_lanes)(costs, start, tolls, keys, j, n - j));

  /* Only the lane with the least key need be searched. */
  float lanes[LANES];
  V(store)(lanes, least);
  int64_t nearest = 0;
  for (int l = 1; l < LANES; l++) nearest = lanes[l] < lanes[nearest] ? l : nearest;
  const float key = lanes[nearest];
  while (nearest + LANES < n && keys[nearest] != key) nearest += LANES;
  return nearest;
}

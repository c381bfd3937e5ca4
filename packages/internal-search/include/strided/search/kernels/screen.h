/* The keys of some pairs of a point and a query. `rest` is the length of what a product left out of its point. */
INLINE vec V(keys_of)(const screen *s, vec length, vec rest, vec weight, vec product) {
  const vec square = length * length * V(splat)(1 - s->margin);
  const vec error = V(splat)(s->margin) * length + V(splat)(1 + s->margin) * rest;
  const vec factor = s->kind == COSINE ? V(splat)(1) / length : V(splat)(1);
  return square * weight - factor * (product + error);
}

/* Writes a point's key for each query over its products with them, and gives the least excess over their limits. */
KERNEL float V(write_keys)(const screen *s, float length, float *keys) {
  /* The keys cannot overwrite this copy, so the terms of the point are formed once. */
  const screen own = *s;
  const float *weights = at(own.terms, 0, 0);
  const float *limits = at(own.terms, 1, 0);
  const int64_t count = own.queries.rows;
  vec least = V(splat)(FLT_MAX);
  int64_t q = 0;
  for (; q + LANES <= count; q += LANES) {
    const vec key = V(keys_of)(&own, V(splat)(length), V(splat)(0), V(load)(weights + q), V(load)(keys + q));
    V(store)(keys + q, key);
    least = V(min)(least, key - V(load)(limits + q));
  }
  float lanes[LANES];
  V(store)(lanes, least);
  float excess = FLT_MAX;
  for (int l = 0; l < LANES && count >= LANES; l++) excess = min_scalar(excess, lanes[l]);
  for (; q < count; q++) {
    keys[q] = keys_of_scalar(&own, length, 0, weights[q], keys[q]);
    excess = min_scalar(excess, keys[q] - limits[q]);
  }
  return excess;
}

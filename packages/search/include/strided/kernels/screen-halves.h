/* Adds the products of `count` words, from word k on, to each point's sum. Word k holds elements k and `words + k`. */
INLINE void V(add_words)(int most_points, vec *sums, view upper, const float *query, int64_t k, int64_t count) {
  const int64_t words = upper.columns;
  const vec first = V(read)(query + k, 1, count), second = V(read)(query + words + k, 1, count);
  UNROLL
  for (int i = 0; i < most_points; i++) {
    if (i >= upper.rows) continue;
    /* The loads jump from point to point, so the hints go through a later block in the order of memory. */
    prefetch(upper.data, LANES * (upper.down + k + i) + 2 * AHEAD);
    const vec both = V(read)(upper.data + i * upper.down + k, 1, count);
    sums[i] += V(muladd)(V(upper_half)(both), first, V(lower_half)(both) * second);
  }
}

/* Adds the products of some points with a query to their sums. They share each load of the query. */
INLINE void V(add_points)(int most_points, vec *sums, view upper, const float *query) {
  int64_t k = 0;
  for (; k + LANES <= upper.columns; k += LANES) V(add_words)(most_points, sums, upper, query, k, LANES);
  if (k < upper.columns) V(add_words)(most_points, sums, upper, query, k, upper.columns - k);
}

/* upper*query, for at most LANES points. A transpose adds up the lanes of all their sums at once. */
INLINE vec V(halves_times_query)(view upper, const float *query) {
  vec sums[LANES];
  UNROLL
  for (int i = 0; i < LANES; i++) sums[i] = V(splat)(0);
  /* WebAssembly has no hints, and without them long rows come from memory faster one by one. */
  if (COMPACT && upper.columns > 64) {
    for (int i = 0; i < upper.rows; i++) {
      vec sum = V(splat)(0);
      V(add_points)(1, &sum, rows_of(upper, i, 1), query);
      sums[i] = sum;
    }
  } else {
    V(add_points)(LANES, sums, upper, query);
  }
  V(transpose)(sums);
  UNROLL
  for (int i = 1; i < LANES; i++) sums[0] += sums[i];
  return sums[0];
}

/* Writes the keys of at most LANES points, from point `first` on. Each point has a lane. */
INLINE void V(screen_lanes)(const halves_job *h, int64_t first, int64_t count) {
  const screen *s = h->s;
  const vec lengths = V(read)(at(h->lengths, first, 0), h->lengths.down, count);
  const vec rests = V(read)(at(h->lengths, first, 1), h->lengths.down, count);
  vec excess = V(splat)(FLT_MAX);
  for (int64_t q = 0; q < s->queries.rows; q++) {
    const vec products = V(halves_times_query)(rows_of(h->upper, first, count), at(s->queries, q, 0));
    const vec keys = V(keys_of)(s, lengths, rests, V(splat)(*at(s->terms, 0, q)), products);
    V(write)(at(s->keys, first, q), s->keys.down, count, keys);
    excess = V(min)(excess, keys - V(splat)(*at(s->terms, 1, q)));
  }
  V(write)(at(s->keys, first, s->queries.rows), s->keys.down, count, excess);
  for (int64_t i = first; i < first + count; i++) {
    if (!is_moderate(*at(h->lengths, i, 0))) admit_point(s, i);
  }
}

/* A few queries are bound by memory, so they read the upper plane alone. */
KERNEL void V(screen_upper_halves)(const halves_job *h, range rows) {
  const int64_t end = rows.first + rows.count;
  int64_t i = rows.first;
  for (; i + LANES <= end; i += LANES) V(screen_lanes)(h, i, LANES);
  if (i < end) V(screen_lanes)(h, i, end - i);
}

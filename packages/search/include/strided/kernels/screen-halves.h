/* The products of a query with the upper halves of a point, lane by lane. Word k holds elements k and `words + k`. */
INLINE vec V(halves_products)(int64_t words, const float *halves, const float *query) {
  vec first = V(splat)(0), second = V(splat)(0);
  int64_t k = 0;
  for (; k + LANES <= words; k += LANES) {
    prefetch(halves + k, 4 * AHEAD);
    const vec both = V(load)(halves + k);
    first = V(muladd)(V(upper_half)(both), V(load)(query + k), first);
    second = V(muladd)(V(lower_half)(both), V(load)(query + words + k), second);
  }
  if (k < words) {
    const vec both = V(read)(halves + k, 1, words - k);
    first = V(muladd)(V(upper_half)(both), V(read)(query + k, 1, words - k), first);
    second = V(muladd)(V(lower_half)(both), V(read)(query + words + k, 1, words - k), second);
  }
  return first + second;
}

/* products := upper*query, for at most LANES points. A transpose adds up the lanes of all their sums at once. */
KERNEL void V(halves_times_query)(const view *upper, const float *query, float *products) {
  vec sums[LANES];
  for (int i = 0; i < LANES; i++)
    sums[i] = i < upper->rows ? V(halves_products)(upper->columns, upper->data + i * upper->down, query) : V(splat)(0);
  V(transpose)(sums);
  UNROLL
  for (int i = 1; i < LANES; i++) sums[0] += sums[i];
  V(store)(products, sums[0]);
}

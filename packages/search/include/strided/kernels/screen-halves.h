/* The product of a query with the upper halves of a point. Word k holds those of elements k and `words + k`. */
KERNEL float V(halves_product)(int64_t words, const float *halves, const float *query) {
  vec sums[4] = {V(splat)(0), V(splat)(0), V(splat)(0), V(splat)(0)};
  const float *second = query + words;
  int64_t k = 0;
  for (; k + 2 * LANES <= words; k += 2 * LANES) {
    prefetch(halves + k, 2 * AHEAD);
    UNROLL
    for (int u = 0; u < 2; u++) {
      const vec both = V(load)(halves + k + u * LANES);
      sums[u] = V(muladd)(V(upper_half)(both), V(load)(query + k + u * LANES), sums[u]);
      sums[u + 2] = V(muladd)(V(lower_half)(both), V(load)(second + k + u * LANES), sums[u + 2]);
    }
  }
  for (; k < words; k += LANES) {
    const int64_t count = min64(words - k, LANES);
    const vec both = V(read)(halves + k, 1, count);
    sums[0] = V(muladd)(V(upper_half)(both), V(read)(query + k, 1, count), sums[0]);
    sums[2] = V(muladd)(V(lower_half)(both), V(read)(second + k, 1, count), sums[2]);
  }
  return V(sum)((sums[0] + sums[1]) + (sums[2] + sums[3]));
}

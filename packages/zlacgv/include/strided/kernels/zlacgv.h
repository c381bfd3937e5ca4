INLINE void V(flip)(double *p, int64_t count, vec signs) {
  V(write)(p, 1, count, V(bit_xor)(V(read)(p, 1, count), signs));
}

/* The sign bit in every other lane, starting with lane 0 or lane 1. */
INLINE vec V(alternating_signs)(int64_t first) {
  double lanes[LANES];
  UNROLL
  for (int l = 0; l < LANES; l++) lanes[l] = l % 2 == first ? -0.0 : 0.0;
  return V(load)(lanes);
}

/* Negates p[0], p[2], and so on among n adjacent doubles. The real parts between them are written back as they are. */
KERNEL void V(negate_alternate)(int64_t n, double *p) {
  int64_t i = min64(V(head)(p, 1), n);
  if (i > 0) V(flip)(p, i, V(alternating_signs)(0));

  const vec signs = V(alternating_signs)(i % 2);
  const int prefetches = n > CACHED;
  for (; i + 4 * LANES <= n; i += 4 * LANES) {
    UNROLL
    for (int k = 0; k < 4 * LANES; k += 8) {
      if (prefetches) prefetch(p + i + k, 4 * AHEAD);
    }
    UNROLL
    for (int k = 0; k < 4; k++) V(flip)(p + i + k * LANES, LANES, signs);
  }
  for (; i + LANES <= n; i += LANES) V(flip)(p + i, LANES, signs);
  if (i < n) V(flip)(p + i, n - i, signs);
}

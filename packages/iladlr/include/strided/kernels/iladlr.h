/* Whether any of the `vectors` whole vectors from element i on holds a non-zero. The order of their lanes is free. */
INLINE int V(any)(int vectors, const double *p, int64_t step, int64_t i) {
  vec bits = V(splat)(0.0);
  UNROLL
  for (int k = vectors - 1; k >= 0; k--) {
    const double *first = p + (i + k * LANES) * step;
    bits = V(bit_or)(bits, IS(step, -1) ? V(load)(first - (LANES - 1)) : V(read)(first, step, LANES));
  }
  return V(any_non_zero)(bits);
}

/* Drops zeros from the end, a group or a vector at a time. Vectors may overlap, so none need be partial. */
INLINE int64_t V(last_in_line)(int64_t n, const double *p, int64_t step) {
  if (n >= LANES && !V(any)(1, p, step, n - LANES)) {
    /* That vector reaches back to an aligned one. */
    n -= LANES - V(head)(p + (n - LANES) * step, step);
    while (n >= GROUP * LANES && !V(any)(GROUP, p, step, n - GROUP * LANES)) n -= GROUP * LANES;
    while (n >= LANES && !V(any)(1, p, step, n - LANES)) n -= LANES;
    if (n < LANES && !V(any)(1, p, step, 0)) return -1;
  }
  while (n > 0 && p[(n - 1) * step] == 0.0) n--;
  return n - 1;
}

/* The index of the last non-zero among n elements, or -1. */
KERNEL int64_t V(last_non_zero)(int64_t n, const double *p, int64_t step) {
  if (step == 1) return V(last_in_line)(n, p, 1);
  if (step == -1) return V(last_in_line)(n, p, -1);
  return V(last_in_line)(n, p, step);
}

INLINE void V(reflect_three_at)(const bulge_step *h, double *x, double *y, double *z, int64_t count) {
  const vec a = V(read)(x, 1, count);
  const vec b = V(read)(y, 1, count);
  const vec c = V(read)(z, 1, count);
  const vec second = V(splat)(h->second);
  const vec third = V(splat)(h->third);
  const vec w = V(splat)(-h->tau) * V(muladd)(third, c, V(muladd)(second, b, a));
  /* If the step has two rows, z is y, so y is written last. */
  V(write)(z, 1, count, V(muladd)(third, w, c));
  V(write)(y, 1, count, V(muladd)(second, w, b));
  V(write)(x, 1, count, a + w);
}

/* Applies some steps in turn from the right, to the n contiguous rows that start at `a`. */
KERNEL void V(reflect_three)(const bulge_step *steps, int64_t count, double *a, int64_t n, int64_t across) {
  for (int64_t k = 0; k < count; k++) {
    const bulge_step h = steps[k];
    double *x = a + h.place * across;
    double *y = x + across;
    double *z = x + (h.size - 1) * across;
    int64_t i = 0;
    for (; i + LANES <= n; i += LANES) V(reflect_three_at)(&h, x + i, y + i, z + i, LANES);
    if (i < n) V(reflect_three_at)(&h, x + i, y + i, z + i, n - i);
  }
}

/* Divides n contiguous elements. A reciprocal would overflow for a subnormal divisor, and round twice. */
KERNEL void V(divide)(int64_t n, double *x, double divisor) {
  const vec d = V(splat)(divisor);
  int64_t i = 0;
  for (; i + LANES <= n; i += LANES) V(store)(x + i, V(load)(x + i) / d);
  if (i < n) V(write)(x + i, 1, n - i, V(read)(x + i, 1, n - i) / d);
}

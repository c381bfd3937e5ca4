/* Swaps two runs of n contiguous elements. */
KERNEL void V(swap)(int64_t n, double *x, double *y) {
  int64_t i = 0;
  for (; i + LANES <= n; i += LANES) {
    const vec old = V(load)(x + i);
    V(store)(x + i, V(load)(y + i));
    V(store)(y + i, old);
  }
  if (i < n) {
    const vec old = V(read)(x + i, 1, n - i);
    V(write)(x + i, 1, n - i, V(read)(y + i, 1, n - i));
    V(write)(y + i, 1, n - i, old);
  }
}

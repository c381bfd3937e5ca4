/* Splitting and joining are one exchange: the lower halves of a change places with the upper halves of b. */
KERNEL void V(exchange_halves)(int64_t words, const float *a, const float *b, float *new_a, float *new_b) {
  int64_t k = 0;
  for (; k + LANES <= words; k += LANES) {
    const vec x = V(load)(a + k), y = V(load)(b + k);
    V(store)(new_a + k, V(upper_halves)(x, y));
    V(store)(new_b + k, V(lower_halves)(x, y));
  }
  for (; k < words; k++) {
    new_a[k] = upper_halves_scalar(a[k], b[k]);
    new_b[k] = lower_halves_scalar(a[k], b[k]);
  }
}

/* The sum of (scale*(x - y))^2. Each call of this gets a copy of the loop for its constants. */
INLINE double V(fold_differences)(int64_t n, line x, line y, double scale) {
  return V(fold)(SUM_OF_SQUARES, (terms){x, y, 1, scale}, n, 1, 0);
}

/* For the lines that `are_contiguous` accepts. */
KERNEL double V(contiguous_differences)(int64_t n, const terms *t) {
  const line x = {t->x.data, 1, 0};
  const line y = {t->y.data, 1, 0};
  const line float_x = {x.data, 1, 1};
  const line float_y = {y.data, 1, 1};
  if (t->x.is_float) return V(fold_differences)(n, float_x, float_y, 1.0);
  if (t->y.is_float) return V(fold_differences)(n, x, float_y, 1.0);
  if (t->y.step < 0) return V(fold_differences)(n, x, (line){y.data, -1, 0}, t->scale);
  return t->scale == 1.0 ? V(fold_differences)(n, x, y, 1.0) : V(fold_differences)(n, x, y, t->scale);
}

KERNEL double V(any_differences)(int64_t n, const terms *t) {
  if (t->y.is_float) return V(fold_differences)(n, t->x, t->y, t->scale);
  return V(fold_differences)(n, (line){t->x.data, t->x.step, 0}, (line){t->y.data, t->y.step, 0}, t->scale);
}

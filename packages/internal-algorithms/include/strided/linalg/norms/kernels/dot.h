/* The sum of x*y. Each call of this gets a copy of the loop for its constants. */
INLINE double V(fold_products)(int64_t n, const terms *t, int64_t x_step, int64_t y_step, int are_floats) {
  const terms own = {{t->x.data, x_step, are_floats}, {t->y.data, y_step, are_floats}, 0, 1.0};
  return V(fold)(SUM_OF_PRODUCTS, own, n, 1, 0);
}

/* x runs forward without gaps, and y either way. */
KERNEL double V(contiguous_products)(int64_t n, const terms *t) {
  return t->y.step > 0 ? V(fold_products)(n, t, 1, 1, 0) : V(fold_products)(n, t, 1, -1, 0);
}

KERNEL double V(any_products)(int64_t n, const terms *t) { return V(fold_products)(n, t, t->x.step, t->y.step, 0); }

/* Both run forward without gaps. */
KERNEL double V(contiguous_float_products)(int64_t n, const terms *t) { return V(fold_products)(n, t, 1, 1, 1); }

KERNEL double V(any_float_products)(int64_t n, const terms *t) {
  return V(fold_products)(n, t, t->x.step, t->y.step, 1);
}

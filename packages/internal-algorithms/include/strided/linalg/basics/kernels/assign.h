/* No fused multiply-add: every back end gives the same bits. */
INLINE void V(assign_step)(assignment kind, vec alpha, view x, view y, int64_t i, int64_t count) {
  vec v = V(read)(at(x, i, 0), x.down, count);
  if (kind == ASSIGN_MULTIPLE) v = alpha * v;
  if (kind == ADD_MULTIPLE) v = alpha * v + V(read)(at(y, i, 0), y.down, count);
  if (kind == ASSIGN_PAST_CACHE && IS(count, LANES)) V(stream)(at(y, i, 0), v);
  else V(write)(at(y, i, 0), y.down, count, v);
}

/* Each call of this gets a copy of the loop for its constants. With one lane it is the plain loop. */
INLINE void V(assign_all)(assignment kind, double factor, view x, int64_t x_step, view y, int64_t y_step) {
  const vec alpha = V(splat)(factor);
  const int64_t n = y.rows;
  x.down = x_step;
  y.down = y_step;
  int64_t i = min64(V(head)(y.data, y_step), n);
  if (i > 0) V(assign_step)(kind, alpha, x, y, 0, i);
  for (; i + 4 * LANES <= n; i += 4 * LANES) {
    UNROLL
    for (int k = 0; k < 4; k++) V(assign_step)(kind, alpha, x, y, i + k * LANES, LANES);
  }
  for (; i + LANES <= n; i += LANES) V(assign_step)(kind, alpha, x, y, i, LANES);
  if (i < n) V(assign_step)(kind, alpha, x, y, i, n - i);
  if (kind == ASSIGN_PAST_CACHE) V(fence)();
}

/* With vectors, y runs forward without gaps, and x either way. One lane takes any steps. */
INLINE void V(assign_line)(assignment kind, double alpha, view x, view y) {
  if (LANES == 1) V(assign_all)(kind, alpha, x, x.down, y, y.down);
  else if (kind == ASSIGN_MULTIPLE || x.down > 0) V(assign_all)(kind, alpha, x, 1, y, 1);
  else V(assign_all)(kind, alpha, x, -1, y, 1);
}

KERNEL void V(assign)(double alpha, const view *x, const view *y) { V(assign_line)(ASSIGN, alpha, *x, *y); }

KERNEL void V(assign_past_cache)(double alpha, const view *x, const view *y) {
  V(assign_line)(ASSIGN_PAST_CACHE, alpha, *x, *y);
}

KERNEL void V(assign_multiple)(double alpha, const view *x, const view *y) {
  V(assign_line)(ASSIGN_MULTIPLE, alpha, *x, *y);
}

KERNEL void V(add_multiple)(double alpha, const view *x, const view *y) { V(assign_line)(ADD_MULTIPLE, alpha, *x, *y); }

/* No fused multiply-add: every back end gives the same bits. */
INLINE void V(rotate_step)(rotations r, int64_t i, int64_t count) {
  double *X = r.X + i * r.x_step;
  double *Y = r.Y + i * r.y_step;
  const vec x = V(read)(X, r.x_step, count);
  const vec y = V(read)(Y, r.y_step, count);
  const vec c = V(read)(r.C + i * r.c_step, r.c_step, count);
  const vec s = V(read)(r.S + i * r.s_step, r.s_step, count);
  V(write)(X, r.x_step, count, c * x + s * y);
  V(write)(Y, r.y_step, count, c * y - s * x);
}

/* Each call of this gets a copy of the loop for its constant steps. */
INLINE void V(rotate_all)(rotations r, int64_t x_step, int64_t y_step, int64_t c_step, int64_t s_step) {
  r.x_step = x_step;
  r.y_step = y_step;
  r.c_step = c_step;
  r.s_step = s_step;
  int64_t i = min64(V(head)(r.X, x_step), r.n);
  if (i > 0) V(rotate_step)(r, 0, i);
  for (; i + LANES <= r.n; i += LANES) V(rotate_step)(r, i, LANES);
  if (i < r.n) V(rotate_step)(r, i, r.n - i);
}

/* X runs forward, Y either way, and C and S one way together. */
KERNEL void V(rotate_contiguous)(const rotations *r) {
  if (r->y_step > 0 && r->c_step > 0) V(rotate_all)(*r, 1, 1, 1, 1);
  else if (r->y_step > 0) V(rotate_all)(*r, 1, 1, -1, -1);
  else if (r->c_step > 0) V(rotate_all)(*r, 1, -1, 1, 1);
  else V(rotate_all)(*r, 1, -1, -1, -1);
}

/* The pointers move on, since the indices of four vectors and their lanes would not fit the registers. */
KERNEL void V(rotate_with_gaps)(const rotations *all) {
  rotations r = *all;
  for (; r.n > LANES; r.n -= LANES) {
    V(rotate_step)(r, 0, LANES);
    r.X += LANES * r.x_step;
    r.Y += LANES * r.y_step;
    r.C += LANES * r.c_step;
    r.S += LANES * r.s_step;
  }
  V(rotate_step)(r, 0, r.n);
}

/* Loops over n contiguous elements. None aligns its loads, so no bit of a sum depends on an address. */

/* x^T*y. Four sums hide the latency of an addition. */
INLINE real V(dot_inline)(int64_t n, const real *x, const real *y) {
  vec sums[4] = {V(splat)(0), V(splat)(0), V(splat)(0), V(splat)(0)};
  int64_t i = 0;
  for (; i + 4 * LANES <= n; i += 4 * LANES) {
    UNROLL
    for (int k = 0; k < 4; k++) sums[k] = V(muladd)(V(load)(x + i + k * LANES), V(load)(y + i + k * LANES), sums[k]);
  }
  for (; i + LANES <= n; i += LANES) sums[0] = V(muladd)(V(load)(x + i), V(load)(y + i), sums[0]);
  if (i < n) sums[1] = V(muladd)(V(read)(x + i, 1, n - i), V(read)(y + i, 1, n - i), sums[1]);
  return V(sum)((sums[0] + sums[2]) + (sums[1] + sums[3]));
}

/* y := y + factor*x */
INLINE void V(axpy_inline)(int64_t n, real factor, const real *x, real *y) {
  const vec f = V(splat)(factor);
  int64_t i = 0;
  for (; i + 2 * LANES <= n; i += 2 * LANES) {
    V(store)(y + i, V(muladd)(V(load)(x + i), f, V(load)(y + i)));
    V(store)(y + i + LANES, V(muladd)(V(load)(x + i + LANES), f, V(load)(y + i + LANES)));
  }
  if (i + LANES <= n) {
    V(store)(y + i, V(muladd)(V(load)(x + i), f, V(load)(y + i)));
    i += LANES;
  }
  if (i < n) V(write)(y + i, 1, n - i, V(muladd)(V(read)(x + i, 1, n - i), f, V(read)(y + i, 1, n - i)));
}

KERNEL real V(dot)(int64_t n, const real *x, const real *y) { return V(dot_inline)(n, x, y); }
KERNEL void V(axpy)(int64_t n, real factor, const real *x, real *y) { V(axpy_inline)(n, factor, x, y); }

/* to := factor*x, which may be in place. */
KERNEL void V(scale_line)(int64_t n, real factor, const real *x, real *to) {
  const vec f = V(splat)(factor);
  int64_t i = 0;
  for (; i + LANES <= n; i += LANES) V(store)(to + i, V(load)(x + i) * f);
  if (i < n) V(write)(to + i, 1, n - i, V(read)(x + i, 1, n - i) * f);
}

KERNEL void V(clear_line)(int64_t n, real *x) {
  int64_t i = 0;
  for (; i + LANES <= n; i += LANES) V(store)(x + i, V(splat)(0));
  if (i < n) V(write)(x + i, 1, n - i, V(splat)(0));
}

/* [x y] := [x y]*[c -s; s c] */
KERNEL void V(rotate_lines)(int64_t n, real *x, real *y, real cosine, real sine) {
  const vec c = V(splat)(cosine);
  const vec s = V(splat)(sine);
  int64_t i = 0;
  for (; i + LANES <= n; i += LANES) {
    const vec a = V(load)(x + i);
    const vec b = V(load)(y + i);
    V(store)(x + i, V(muladd)(c, a, s * b));
    V(store)(y + i, V(muladd)(c, b, -s * a));
  }
  for (; i < n; i++) {
    const real a = x[i];
    x[i] = cosine * a + sine * y[i];
    y[i] = cosine * y[i] - sine * a;
  }
}

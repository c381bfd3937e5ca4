/* The pass, for `count` columns from k on. They are read twice, but the second time from the first-level cache. */
INLINE void V(two_sided_columns)(int count, const two_sided *step, view A, int64_t top, int64_t k, double ux,
                                 double *z_sums) {
  const two_sided s = *step;
  double *a = at(A, 0, k);
  vec sums[4];
  UNROLL
  for (int j = 0; j < count; j++) sums[j] = V(splat)(0.0);
  for (int64_t i = s.u_start / LANES * LANES; i < A.rows; i += LANES) {
    const vec u = V(load)(s.u + i);
    UNROLL
    for (int j = 0; j < count; j++) sums[j] = V(muladd)(V(load)(a + i + j * A.across), u, sums[j]);
  }

  vec of_x[4], of_u[4], weights[4];
  UNROLL
  for (int j = 0; j < count; j++) {
    const double v = s.v[k + j];
    const double y = s.tau * (V(sum)(sums[j]) - ux * v);
    if (s.reads_row) s.r[k + j] = a[s.u_start + j * A.across] - s.x[s.u_start] * v - y;
    of_x[j] = V(splat)(-v);
    of_u[j] = V(splat)(-y);
    weights[j] = V(splat)(s.r[k + j]);
  }

  const int is_large = A.rows * A.across > CACHED / 4;
  for (int64_t i = top / LANES * LANES; i < A.rows; i += LANES) {
    const vec x = V(load)(s.x + i);
    const vec u = V(load)(s.u + i);
    vec z = V(load)(z_sums + i);
    UNROLL
    for (int j = 0; j < count; j++) {
      double *place = a + i + j * A.across;
      const vec updated = V(muladd)(u, of_u[j], V(muladd)(x, of_x[j], V(load)(place)));
      V(store)(place, updated);
      z = V(muladd)(updated, weights[j], z);
      if (is_large && i % LINE == 0) prefetch(place, count * A.across);
    }
    V(store)(z_sums + i, z);
  }
}

/* The `pass_kernel` of a `two_sided` step. */
KERNEL void V(two_sided_pass)(const void *vectors, const view *matrix, int64_t top, int64_t first, double *z) {
  const two_sided *step = (const two_sided *)vectors;
  const view A = *matrix;
  ASSERT(A.down == 1 && A.across % LANES == 0 && top <= step->u_start);
  const double ux = V(dot)(A.rows - step->u_start, step->u + step->u_start, step->x + step->u_start);
  int64_t k = first;
  for (; k + 4 <= A.columns; k += 4) V(two_sided_columns)(4, step, A, top, k, ux, z);
  for (; k < A.columns; k++) V(two_sided_columns)(1, step, A, top, k, ux, z);
}

/* Updates one vector of a column, where `factors` holds that column's -w and -v. */
INLINE vec V(update_symmetric)(double *a, vec v, vec w, const vec *factors) {
  const vec updated = V(muladd)(w, factors[1], V(muladd)(v, factors[0], V(load)(a)));
  V(store)(a, updated);
  return updated;
}

/*
 * A := A - v*w^T - w*v^T, and then p := p + A*u, in one pass over the lower triangle from column `first` on.
 * The squares of a vector's side on the diagonal are stored whole, and the vectors are zero above row `first`.
 */
KERNEL void V(symmetric_pass)(const void *vectors, const view *matrix, int64_t top, int64_t first, double *p) {
  UNUSED(top);
  const symmetric_step *step = (const symmetric_step *)vectors;
  const double *v = step->v;
  const double *w = step->w;
  const double *u = step->u;
  const view A = *matrix;
  ASSERT(A.down == 1 && A.across % LANES == 0);
  for (int64_t k = first / 2 * 2; k < A.columns; k += 2) {
    double *left = at(A, 0, k);
    double *right = left + A.across;
    const vec for_left[2] = {V(splat)(-w[k]), V(splat)(-v[k])};
    const vec for_right[2] = {V(splat)(-w[k + 1]), V(splat)(-v[k + 1])};
    const vec u_left = V(splat)(u[k]);
    const vec u_right = V(splat)(u[k + 1]);
    vec left_sum = V(splat)(0.0);
    vec right_sum = V(splat)(0.0);

    /* In the square on the diagonal, an element stands for itself alone. */
    int64_t i = k / LANES * LANES;
    for (; i < k + 2; i += LANES) {
      const vec vs = V(load)(v + i);
      const vec ws = V(load)(w + i);
      left_sum = V(muladd)(V(update_symmetric)(left + i, vs, ws, for_left), V(load)(u + i), left_sum);
      right_sum = V(muladd)(V(update_symmetric)(right + i, vs, ws, for_right), V(load)(u + i), right_sum);
    }
    /* Below it, an element stands for its mirror image too. */
    for (; i < A.rows; i += LANES) {
      const vec vs = V(load)(v + i);
      const vec ws = V(load)(w + i);
      const vec us = V(load)(u + i);
      const vec a = V(update_symmetric)(left + i, vs, ws, for_left);
      const vec b = V(update_symmetric)(right + i, vs, ws, for_right);
      left_sum = V(muladd)(a, us, left_sum);
      right_sum = V(muladd)(b, us, right_sum);
      V(store)(p + i, V(muladd)(b, u_right, V(muladd)(a, u_left, V(load)(p + i))));
    }
    p[k] += V(sum)(left_sum);
    p[k + 1] += V(sum)(right_sum);
  }
}

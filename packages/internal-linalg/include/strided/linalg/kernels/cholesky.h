/*
 * Factors a small matrix in scratch, left-looking. Its columns are aligned and padded with zeros, so whole vectors go
 * everywhere; what they leave above the diagonal is never used. The factor's diagonal goes to `roots`.
 */
KERNEL int64_t V(cholesky_leaf)(double *A, int64_t n, int64_t stride, double *roots) {
  for (int64_t j = 0; j < n; j++) {
    double *column = A + j * stride;
    const int64_t first = j / LANES * LANES;

    /* a := a - L*l, where l is row j of L. */
    for (int64_t i = first; i < n; i += LANES) {
      vec v = V(load)(column + i);
      for (int64_t k = 0; k < j; k++) v = V(muladd)(V(load)(A + i + k * stride), V(splat)(-A[j + k * stride]), v);
      V(store)(column + i, v);
    }
    if (!(column[j] > 0.0)) return j + 1;

    /* l := a/sqrt(a_j) */
    roots[j] = square_root(column[j]);
    const vec root = V(splat)(roots[j]);
    for (int64_t i = first; i < n; i += LANES) V(store)(column + i, V(load)(column + i) / root);
  }
  return 0;
}

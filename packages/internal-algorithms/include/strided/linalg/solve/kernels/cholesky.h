/* a := a - L*l, for some vectors of column j from row i on, where l is row j of L. Two hide each other's latency. */
INLINE void V(cholesky_step)(int vectors, double *A, int64_t stride, int64_t i, int64_t j) {
  vec a[2];
  UNROLL
  for (int v = 0; v < vectors; v++) a[v] = V(load)(A + i + v * LANES + j * stride);
  for (int64_t k = 0; k < j; k++) {
    const vec factor = V(splat)(-A[j + k * stride]);
    UNROLL
    for (int v = 0; v < vectors; v++) a[v] = V(muladd)(V(load)(A + i + v * LANES + k * stride), factor, a[v]);
  }
  UNROLL
  for (int v = 0; v < vectors; v++) V(store)(A + i + v * LANES + j * stride, a[v]);
}

/*
 * Factors a small matrix in scratch, left-looking. Its columns are aligned and padded with zeros, so whole vectors go
 * everywhere; what they leave above the diagonal is never used. The factor's diagonal goes to `roots`.
 */
KERNEL int64_t V(cholesky_leaf)(double *A, int64_t n, int64_t stride, double *roots) {
  ASSERT(n <= stride && stride % LANES == 0);
  for (int64_t j = 0; j < n; j++) {
    double *column = A + j * stride;
    const int64_t first = j / LANES * LANES;

    int64_t row = first;
    for (; row + LANES < n; row += 2 * LANES) V(cholesky_step)(2, A, stride, row, j);
    if (row < n) V(cholesky_step)(1, A, stride, row, j);
    if (!(column[j] > 0.0)) return j + 1;

    /* l := a/sqrt(a_j) */
    roots[j] = square_root(column[j]);
    const vec root = V(splat)(roots[j]);
    for (int64_t i = first; i < n; i += LANES) V(store)(column + i, V(load)(column + i) / root);
  }
  return 0;
}

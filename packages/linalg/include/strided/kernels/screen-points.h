INLINE vec V(read_point)(line x, int64_t k, int64_t count) {
  if (x.is_float) return V(read)((const float *)x.data + k, 1, count);
  if (IS(count, LANES)) return V(load_doubles)((const double *)x.data + k);
  float lanes[LANES] = {0};
  for (int l = 0; l < count; l++) lanes[l] = (float)element(x, k + l);
  return V(load)(lanes);
}

/* Gives the square of a point's length. It also finds the product with a query, or copies the point as floats. */
INLINE float V(pass_point)(int64_t K, line x, const float *query, float *product, float *copy) {
  vec squares[2] = {V(splat)(0), V(splat)(0)};
  vec products[2] = {V(splat)(0), V(splat)(0)};
  int64_t k = 0;
  for (; k + 2 * LANES <= K; k += 2 * LANES) {
    UNROLL
    for (int u = 0; u < 2; u++) {
      if (u == 0 || !x.is_float) prefetch((const float *)skip(x, k + u * LANES).data, 2 * AHEAD);
      const vec v = V(read_point)(x, k + u * LANES, LANES);
      squares[u] = V(muladd)(v, v, squares[u]);
      if (query) products[u] = V(muladd)(v, V(load)(query + k + u * LANES), products[u]);
      if (copy) V(store)(copy + k + u * LANES, v);
    }
  }
  for (; k < K; k += LANES) {
    const int64_t count = min64(K - k, LANES);
    const vec v = V(read_point)(x, k, count);
    squares[0] = V(muladd)(v, v, squares[0]);
    if (query) products[0] = V(muladd)(v, V(read)(query + k, 1, count), products[0]);
    if (copy) V(write)(copy + k, 1, count, v);
  }
  if (query) *product = V(sum)(products[0] + products[1]);
  return V(sum)(squares[0] + squares[1]);
}

KERNEL float V(square_and_product)(int64_t K, const line *x, const float *query, float *product) {
  if (COMPACT || x->is_float) return V(pass_point)(K, (line){x->data, 1, 1}, query, product, 0);
  return V(pass_point)(K, (line){x->data, 1, 0}, query, product, 0);
}

KERNEL float V(square_and_copy)(int64_t K, const double *x, float *copy) {
  return V(pass_point)(K, (line){x, 1, 0}, 0, 0, copy);
}

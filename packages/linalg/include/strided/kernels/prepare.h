INLINE void V(prepare_line)(int64_t n, line x, const double *factors, const double *centres, double weight,
                            double *to) {
  int64_t j = 0;
  for (; j + LANES <= n; j += LANES)
    V(store)(to + j, (V(read_line)(x, j, LANES) * V(load)(factors + j) - V(load)(centres + j)) * V(splat)(weight));
  for (; j < n; j++) to[j] = (element(x, j) * factors[j] - centres[j]) * weight;
}

INLINE void V(prepare_each)(points X, int is_float, view centring, const double *weights, view to) {
  for (int64_t i = 0; i < X.count; i++) {
    const line x = {skip(X.first, i).data, 1, is_float};
    V(prepare_line)(X.coordinates, x, at(centring, 0, 0), at(centring, 1, 0), weights[i], at(to, i, 0));
  }
}

/* Each row of `to` := (x*factors - centres)*weight. All rows are contiguous. */
KERNEL void V(prepare_points)(const points *X, const view *centring, const double *weights, const view *to) {
  if (!COMPACT && X->first.is_float) V(prepare_each)(*X, 1, *centring, weights, *to);
  else V(prepare_each)(*X, 0, *centring, weights, *to);
}

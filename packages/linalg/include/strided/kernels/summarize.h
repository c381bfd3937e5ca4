/* Adds some rows of `count` columns, from column j on, to their summary. Its rows are padded, so they take vectors. */
INLINE void V(summarize_lanes)(const summary_task *t, line x, range rows, int64_t j, int64_t count, int is_weighted) {
  const vec factor = V(read)(at(t->centring, 0, j), 1, count);
  const vec centre = V(read)(at(t->centring, 1, j), 1, count);
  vec sum = V(splat)(0.0);
  vec absolute_sum = sum;
  vec squares = sum;
  vec least = V(load)(at(t->summary, LEAST, j));
  vec most = V(load)(at(t->summary, MOST, j));
  const line first = {t->X.first.data, t->X.first.step, x.is_float};
  for (int64_t i = rows.first; i < rows.first + rows.count; i++) {
    const double weight = is_weighted ? *at(t->weights, i, 0) : 1.0;
    if (weight == 0) continue;
    x.data = skip(first, i).data;
    if (x.step == 1) prefetch((const double *)skip(x, j).data, t->ahead);
    const vec value = V(read_line)(x, j, count);
    const vec d = value * factor - centre;
    sum += is_weighted ? V(splat)(weight) * d : d;
    absolute_sum += V(abs)(d);
    squares += d * d;
    least = V(min)(least, value);
    most = V(max)(most, value);
  }
  V(store)(at(t->summary, SUMS, j), V(load)(at(t->summary, SUMS, j)) + sum);
  V(store)(at(t->summary, ABSOLUTE_SUMS, j), V(load)(at(t->summary, ABSOLUTE_SUMS, j)) + absolute_sum);
  V(store)(at(t->summary, SQUARES, j), V(load)(at(t->summary, SQUARES, j)) + squares);
  V(store)(at(t->summary, LEAST, j), least);
  V(store)(at(t->summary, MOST, j), most);
}

INLINE void V(summarize_rows)(const summary_task *t, int64_t step, int is_float, int is_weighted) {
  const line x = {0, step, is_float};
  const int64_t N = t->X.coordinates;
  for (int64_t i = 0; i < t->X.count; i += SUMMED_AT_ONCE) {
    const range rows = {i, min64(t->X.count - i, SUMMED_AT_ONCE)};
    int64_t j = 0;
    for (; j + LANES <= N; j += LANES) V(summarize_lanes)(t, x, rows, j, LANES, is_weighted);
    if (j < N) V(summarize_lanes)(t, x, rows, j, N - j, is_weighted);
  }
}

/* The usual layouts each get a copy of the loops. */
KERNEL void V(summarize)(const summary_task *t) {
  const int is_plain = !COMPACT && t->weights.rows == 0;
  if (is_plain && t->X.across == 1 && t->X.first.is_float) V(summarize_rows)(t, 1, 1, 0);
  else if (is_plain && t->X.across == 1) V(summarize_rows)(t, 1, 0, 0);
  else if (t->X.first.is_float) V(summarize_rows)(t, t->X.across, 1, t->weights.rows > 0);
  else V(summarize_rows)(t, t->X.across, 0, t->weights.rows > 0);
}

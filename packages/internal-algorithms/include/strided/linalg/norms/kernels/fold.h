#define ACCUMULATORS V(accumulators)

/* No lane adds more than 512 terms in a row, which bounds the relative error by 6e-14. */
#define FOLD_BLOCK (512 * ACCUMULATORS * LANES)

/* V(read) for floats, which become doubles. */
INLINE vec V(read_floats)(const float *p, int64_t step, int64_t count) {
  if (IS(step, 1) && IS(count, LANES)) return V(load_floats)(p);
  double lanes[LANES] = {0};
  for (int l = 0; l < count; l++) lanes[l] = p[l * step];
  return V(load)(lanes);
}

INLINE vec V(read_line)(line x, int64_t i, int64_t count) {
  const void *p = skip(x, i).data;
  return x.is_float ? V(read_floats)((const float *)p, x.step, count) : V(read)((const double *)p, x.step, count);
}

INLINE vec V(read_terms)(terms t, int64_t i, int64_t count) {
  const vec x = V(read_line)(t.x, i, count);
  return (t.subtracts ? x - V(read_line)(t.y, i, count) : x) * V(splat)(t.scale);
}

/* Folds `count` terms, from term i on, into the lanes of a total. */
INLINE vec V(accumulate)(fold_kind kind, vec total, terms t, int64_t i, int64_t count) {
  if (kind == SUM_OF_PRODUCTS) return V(muladd)(V(read_line)(t.x, i, count), V(read_line)(t.y, i, count), total);
  const vec v = V(read_terms)(t, i, count);
  if (kind == LARGEST) return V(max_abs)(total, v);
  return kind == ABSOLUTE_SUM ? total + V(abs)(v) : V(muladd)(v, v, total);
}

INLINE vec V(merge)(fold_kind kind, vec a, vec b) { return kind == LARGEST ? V(max_abs)(a, b) : a + b; }

/*
 * Folds n terms into one vector.
 *
 * The lanes of all the accumulators form a ring, and consecutive terms go to consecutive places on it. Aligning the
 * loads decides only where the first term lands, and a sum by halves is blind to that. So no bit depends on an address.
 */
INLINE vec V(fold_block)(fold_kind kind, terms t, int64_t n) {
  vec ring[ACCUMULATORS];
  UNROLL
  for (int k = 0; k < ACCUMULATORS; k++) ring[k] = V(splat)(0.0);

  /* Head: the terms before the first aligned vector take the last places on the ring. */
  int64_t i = t.x.is_float ? 0 : V(head)((const double *)t.x.data, t.x.step);
  if (i > 0) ring[ACCUMULATORS - 1] = V(rotate)(V(accumulate)(kind, ring[0], t, 0, min64(i, n)), LANES - (int)i);

  /* Body: once round the ring in each turn. */
  for (; i + ACCUMULATORS * LANES <= n; i += ACCUMULATORS * LANES) {
    const terms next = later_terms(t, i);
    UNROLL
    for (int k = 0; k < ACCUMULATORS; k++) ring[k] = V(accumulate)(kind, ring[k], next, k * LANES, LANES);
  }

  /* Tail: a vector at a time, turning the ring so that the next place comes first. */
  for (; i + LANES <= n; i += LANES) {
    const vec filled = V(accumulate)(kind, ring[0], t, i, LANES);
    UNROLL
    for (int k = 1; k < ACCUMULATORS; k++) ring[k - 1] = ring[k];
    ring[ACCUMULATORS - 1] = filled;
  }
  if (i < n) ring[0] = V(accumulate)(kind, ring[0], t, i, n - i);

  UNROLL
  for (int k = 4; k < ACCUMULATORS; k++) ring[k - 4] = V(merge)(kind, ring[k - 4], ring[k]);
  return V(merge)(kind, V(merge)(kind, ring[0], ring[2]), V(merge)(kind, ring[1], ring[3]));
}

/* Folds `count` lines of n terms, `gap` doubles apart. The sums of the blocks are added with their rounding errors. */
INLINE double V(fold)(fold_kind kind, terms t, int64_t n, int64_t count, int64_t gap) {
  vec total = V(splat)(0.0);
  vec lost = total;
  for (int64_t j = 0; j < count; j++) {
    terms first = t;
    first.x.data = (const char *)t.x.data + 8 * j * gap;
    for (int64_t i = 0; i < n; i += FOLD_BLOCK) {
      const vec part = V(fold_block)(kind, later_terms(first, i), min64(n - i, FOLD_BLOCK));
      const vec sum = V(merge)(kind, total, part);
      lost += part - (sum - total);
      total = sum;
    }
  }
  if (kind == LARGEST) return V(largest)(total);
  const double sum = V(sum)(total);
  return is_finite(sum) ? sum + V(sum)(lost) : sum;
}

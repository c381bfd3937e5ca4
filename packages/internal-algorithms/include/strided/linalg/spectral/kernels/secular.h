/* `gap` in every lane. */
INLINE vec V(gaps)(const secular *s, int64_t i, double origin) {
  const vec poles = V(load)(s->poles + i);
  const vec difference = poles - V(splat)(origin);
  return s->squared ? difference * (poles + V(splat)(origin)) : difference;
}

/* The sum of some terms of the secular function at a point, and its derivative. */
KERNEL void V(secular_terms)(const secular *equation, int64_t first, int64_t end, secular_root x, secular_sum *result) {
  const secular s = *equation;
  vec values = V(splat)(0.0);
  vec slopes = V(splat)(0.0);
  int64_t i = first;
  for (; i + LANES <= end; i += LANES) {
    const vec z = V(load)(s.z + i);
    const vec ratio = z / (V(gaps)(&s, i, x.origin) - V(splat)(x.offset));
    values = V(muladd)(z, ratio, values);
    slopes = V(muladd)(ratio, ratio, slopes);
  }
  secular_sum sum = {V(sum)(values), V(sum)(slopes)};
  for (; i < end; i++) {
    const double ratio = s.z[i] / (gap(&s, i, x.origin) - x.offset);
    sum.value += s.z[i] * ratio;
    sum.slope += ratio * ratio;
  }
  *result = sum;
}

/* Multiplies some of the products by (delta_i - root)/(delta_i - delta_j), where delta_j belongs to `pole`. */
KERNEL void V(lowner_factors)(const secular *equation, int64_t first, int64_t end, secular_root x, double pole,
                              double *products) {
  const secular s = *equation;
  int64_t i = first;
  for (; i + LANES <= end; i += LANES) {
    const vec ratio = (V(gaps)(&s, i, x.origin) - V(splat)(x.offset)) / V(gaps)(&s, i, pole);
    V(store)(products + i, V(load)(products + i) * ratio);
  }
  for (; i < end; i++) products[i] *= (gap(&s, i, x.origin) - x.offset) / gap(&s, i, pole);
}

/* to_i := z_i/(delta_i - root) */
KERNEL void V(secular_vector)(const secular *equation, secular_root x, double *to) {
  const secular s = *equation;
  int64_t i = 0;
  for (; i + LANES <= s.count; i += LANES) {
    V(store)(to + i, V(load)(s.z + i) / (V(gaps)(&s, i, x.origin) - V(splat)(x.offset)));
  }
  for (; i < s.count; i++) to[i] = s.z[i] / (gap(&s, i, x.origin) - x.offset);
}

/*
 * Functions of each lane.
 * Within two roundings, `exponential` and `logarithm` are exp and log, special values and all.
 */

/* a where the mask has ones, and otherwise b. */
INLINE vec V(choose)(vec mask, vec a, vec b) { return V(bit_xor)(b, V(bit_and)(mask, V(bit_xor)(a, b))); }

/* NaN stays NaN. */
INLINE vec V(clipped)(vec x, double low, double high) {
  x = V(choose)(V(less)(x, V(splat)(low)), V(splat)(low), x);
  return V(choose)(V(less)(V(splat)(high), x), V(splat)(high), x);
}

/* Two steps of Horner's rule: (p*x + a)*x + b. */
INLINE vec V(horner)(vec p, vec x, double a, double b) {
  return V(muladd)(V(muladd)(p, x, V(splat)(a)), x, V(splat)(b));
}

/* x is n*log(2) + r, where |r| is at most log(2)/2. Then exp(x) is 2^n times Taylor's series in r, to degree 13. */
INLINE vec V(exponential)(vec x) {
  x = V(clipped)(x, -746.0, 710.0);
  const vec n = V(muladd)(x, V(splat)(LOG2_E), V(splat)(ROUNDER)) - V(splat)(ROUNDER);
  const vec r = V(muladd)(n, V(splat)(-LOG_2_LOW), V(muladd)(n, V(splat)(-LOG_2_HIGH), x));
  vec p = V(muladd)(V(splat)(1.0 / 6227020800), r, V(splat)(1.0 / 479001600));
  p = V(horner)(p, r, 1.0 / 39916800, 1.0 / 3628800);
  p = V(horner)(p, r, 1.0 / 362880, 1.0 / 40320);
  p = V(horner)(p, r, 1.0 / 5040, 1.0 / 720);
  p = V(horner)(p, r, 1.0 / 120, 1.0 / 24);
  p = V(horner)(p, r, 1.0 / 6, 1.0 / 2);
  p = V(splat)(1.0) + V(muladd)(r * r, p, r);
  /* 2^n comes in two halves, since it may overflow or be subnormal itself. */
  const vec biased = V(splat)(ROUNDER + EXPONENT_BIAS);
  const vec half = V(muladd)(n, V(splat)(0.5), biased);
  return p * V(to_exponent)(half) * V(to_exponent)(n - (half - biased) + biased);
}

/*
 * x is 2^n*(1 + f), with 1 + f between the roots of 1/2 and 2.
 * With s = f/(2 + f), log(1 + f) is 2*(s + s^3/3 + ...).
 */
INLINE vec V(logarithm)(vec x) {
  const vec zero = V(splat)(0.0), one = V(splat)(1.0), infinity = V(splat)(from_bits(INFINITY_BITS));
  const vec is_subnormal = V(less)(x, V(splat)(DBL_MIN));
  const vec normal = V(choose)(is_subnormal, x * V(splat)(0x1p54), x);
  const vec fraction = V(bit_or)(V(bit_and)(normal, V(splat)(from_bits(FRACTION_BITS))), one);
  const vec is_high = V(less)(V(splat)(ROOT_2), fraction);
  const vec n = V(bit_or)(V(from_exponent)(normal), V(splat)(ROUNDER)) - V(splat)(ROUNDER + EXPONENT_BIAS) +
                V(bit_and)(is_high, one) - V(bit_and)(is_subnormal, V(splat)(54.0));
  const vec f = V(choose)(is_high, fraction * V(splat)(0.5), fraction) - one;
  const vec s = f / (V(splat)(2.0) + f);
  const vec z = s * s;
  vec p = V(muladd)(V(splat)(2.0 / 21), z, V(splat)(2.0 / 19));
  p = V(horner)(p, z, 2.0 / 17, 2.0 / 15);
  p = V(horner)(p, z, 2.0 / 13, 2.0 / 11);
  p = V(horner)(p, z, 2.0 / 9, 2.0 / 7);
  p = V(horner)(p, z, 2.0 / 5, 2.0 / 3);
  /* 2*s is f - s*f, so the leading term f is exact. */
  const vec rest = V(muladd)(s, V(muladd)(z, p, zero - f), n * V(splat)(LOG_2_LOW));
  vec result = V(muladd)(n, V(splat)(LOG_2_HIGH), f + rest);
  result = V(choose)(V(less)(zero, x), result, zero - infinity);
  result = V(choose)(V(less)(x, zero), V(splat)(from_bits(NAN_BITS)), result);
  return V(choose)(V(less)(x, infinity), result, x);
}

INLINE vec V(function_of)(function_kind kind, const function_job *f, vec x) {
  if (kind == EXPONENTIAL) return V(exponential)(x);
  if (kind == LOGARITHM) return V(logarithm)(x);
  if (kind == CLIPPED) return V(clipped)(x, f->low, f->high);
  return kind == ROOT ? V(sqrt)(x) : V(abs)(x);
}

INLINE void V(apply_kind)(function_kind kind, function_job f, range part) {
  int64_t j = part.first;
  const int64_t end = part.first + part.count;
  for (; j + LANES <= end; j += LANES) V(store)(f.to + j, V(function_of)(kind, &f, V(load)(f.x + j)));
  if (j < end) V(write)(f.to + j, 1, end - j, V(function_of)(kind, &f, V(read)(f.x + j, 1, end - j)));
}

/* Each function gets a copy of the loop. */
KERNEL void V(apply_function)(const function_job *f, range part) {
  if (f->kind == EXPONENTIAL) V(apply_kind)(EXPONENTIAL, *f, part);
  else if (f->kind == LOGARITHM) V(apply_kind)(LOGARITHM, *f, part);
  else if (f->kind == ROOT) V(apply_kind)(ROOT, *f, part);
  else if (f->kind == ABSOLUTE) V(apply_kind)(ABSOLUTE, *f, part);
  else V(apply_kind)(CLIPPED, *f, part);
}

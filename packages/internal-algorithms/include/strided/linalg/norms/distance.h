/* The Euclidean distance between two lines of doubles or floats. */
#ifndef STRIDED_LINALG_DISTANCE_H
#define STRIDED_LINALG_DISTANCE_H

#include "strided/linalg/norms/long-sum.h"

#define KERNELS "strided/linalg/norms/kernels/distance.h"
#include "strided/shared/each-isa.h"

static inline int are_contiguous(const terms *t) {
  return t->x.step == 1 && (t->y.is_float ? t->y.step == 1 && t->scale == 1.0 : abs64(t->y.step) == 1);
}

ALWAYS_INLINE double squared_distance(context c, int64_t n, const terms *t) {
  return sum_terms(c, are_contiguous(t) ? ON(c.isa, contiguous_differences) : any_differences_scalar, n, t);
}

SHARED int has_nan(int64_t n, line x) {
  for (int64_t i = 0; i < n; i++) {
    if (magnitude(element(x, i)) > INFINITY_BITS) return 1;
  }
  return 0;
}

/* The distance where the plain sum cannot be trusted. */
SHARED double careful_distance(context c, int64_t n, terms t, double sum) {
  /* Without a NaN in the input, a NaN sum comes from Infinity - Infinity. */
  if (sum != sum) return from_bits(has_nan(n, t.x) || has_nan(n, t.y) ? NAN_BITS : INFINITY_BITS);
  /* The square of a difference of floats is always in range. */
  if (t.x.is_float) return square_root(sum);
  t.scale = scale_for(sum);
  return square_root(squared_distance(c, n, &t)) / t.scale;
}

ALWAYS_INLINE double distance(context c, int64_t n, line x, line y) {
  if (n <= 0) return from_bits(NAN_BITS);
  /* The order of the lines is free, so x holds floats only if y does. */
  const terms t = forward_terms((terms){x.is_float ? y : x, x.is_float ? x : y, 1, 1.0}, n);
  const double sum = squared_distance(c, n, &t);
  return is_trusted(sum) ? square_root(sum) : careful_distance(c, n, t, sum);
}

#endif

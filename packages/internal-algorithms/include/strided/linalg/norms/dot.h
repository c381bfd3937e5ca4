/* The dot product of two lines. */
#ifndef STRIDED_LINALG_DOT_H
#define STRIDED_LINALG_DOT_H

#include "strided/linalg/norms/long-sum.h"

#define KERNELS "strided/linalg/norms/kernels/dot.h"
#include "strided/shared/each-isa.h"

static inline double dot_of_doubles(context c, int64_t n, line x, line y) {
  if (n <= 0) return 0.0;
  const terms t = forward_terms((terms){x, y, 0, 1.0}, n);
  const int is_contiguous = t.x.step == 1 && abs64(t.y.step) == 1;
  return sum_terms(c, is_contiguous ? ON(c.isa, contiguous_products) : any_products_scalar, n, &t);
}

/* Floats are summed in double precision, where each product is exact. */
static inline float dot_of_floats(context c, int64_t n, line x, line y) {
  if (n <= 0) return 0;
  const terms t = forward_terms((terms){x, y, 0, 1.0}, n);
  const int is_contiguous = t.x.step == 1 && t.y.step == 1;
  return (float)sum_terms(c, is_contiguous ? ON(c.isa, contiguous_float_products) : any_float_products_scalar, n, &t);
}

#endif

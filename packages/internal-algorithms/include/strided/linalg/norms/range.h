/* Powers of two that keep a computation away from overflow and underflow. Multiplying by one changes no digit. */
#ifndef STRIDED_LINALG_RANGE_H
#define STRIDED_LINALG_RANGE_H

#include "strided/linalg/norms/norms.h"

/* The max norm of a view that may be empty. */
static inline double largest_of(context c, view A) { return is_empty(A) ? 0.0 : max_norm(c, A); }

/* The factor that moves a matrix of this max norm away from the ends of the range, and leaves any other alone. */
static inline double safe_scale(double norm) {
  if (norm > 0x1p900) return 0x1p-200;
  return norm < 0x1p-900 ? 0x1p200 : 1.0;
}

static inline double power_of_two(int64_t exponent) { return from_bits((uint64_t)(exponent + 1023) << 52); }

/* The floor of log2|x|, and -1023 for a subnormal. */
static inline int64_t exponent_of(double x) { return (int64_t)(magnitude(x) >> 52) - 1023; }

/* The factor that brings this max norm near 1, so that squares are safe. It and its reciprocal are normal numbers. */
static inline double unit_scale(double norm) { return power_of_two(-max64(min64(exponent_of(norm), 1022), -1022)); }

#endif

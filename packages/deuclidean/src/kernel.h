#include "strided/shared/vector.h"
#include "strided/shared/fold.h"

/* The sum of (scale*(x - y))^2, with loops of their own for the common strides. sx >= 0. */
INLINE double FN(squares)(int scaled, int64_t n, const double *x, int64_t sx, const double *y, int64_t sy, double scale) {
  const int op = FOLD_SQUARES | FOLD_DIFFERENCE | scaled;
  if (sx == 1 && sy == 1) return FN(fold)(op, n, 1, 0, x, 1, y, 1, scale);
  if (sx == 1 && sy == -1) return FN(fold)(op, n, 1, 0, x, 1, y, -1, scale);
  return FN(fold)(op, n, 1, 0, x, sx, y, sy, scale);
}

KERNEL int FN(has_nan)(int64_t n, const double *x, int64_t sx) {
  return to_bits(FN(fold)(FOLD_MAX, n, 1, 0, x, sx, x, sx, 1.0)) > INFINITY_BITS;
}

KERNEL double FN(distance)(int64_t n, const double *x, int64_t sx, const double *y, int64_t sy) {
  const double sum = FN(squares)(0, n, x, sx, y, sy, 1.0);
  if (is_trusted(sum)) return square_root(sum);
  /* Without a NaN in the input, a NaN sum comes from Infinity - Infinity. */
  if (sum != sum) return from_bits(FN(has_nan)(n, x, sx) || FN(has_nan)(n, y, sy) ? NAN_BITS : INFINITY_BITS);
  const double scale = scale_for(sum);
  return square_root(FN(squares)(FOLD_SCALED, n, x, sx, y, sy, scale)) / scale;
}

#ifdef MORE_ISAS
#include "kernel.h"
#endif

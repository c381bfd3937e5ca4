#include "strided/shared/vector.h"

/* Vectors in one turn of the loop. With fewer, the loop's own count bounds SSE2 and AVX2. */
#define RUN 4

INLINE void FN(conjugate_one)(double *z) { z[1] = -z[1]; }

INLINE void FN(flip_step)(double *p, vec_bits signs, lanes part) {
  v_store(p, 1, part, v_from_bits(v_to_bits(v_load(p, 1, part)) ^ signs));
}

/* Negates the imaginary parts of n complex numbers, `step` >= 0 complex numbers apart. */
KERNEL void FN(conjugate)(int64_t n, double *z, int64_t step) {
  if (W == 1 || step != 1) {
    /* Two halves side by side stream from memory 5% faster than one walk. More lose in cache. */
    const int64_t half = n / 2;
    for (int64_t i = 0; i < half; i++) {
      FN(conjugate_one)(z + 2 * i * step);
      FN(conjugate_one)(z + 2 * (i + half) * step);
    }
    if (n % 2) FN(conjugate_one)(z + 2 * (n - 1) * step);
    return;
  }
  /* With an odd lead, the imaginary parts fall in the even lanes. */
  static const double alternating[] = {0.0, -0.0, 0.0, -0.0, 0.0, -0.0, 0.0, -0.0, 0.0};
  const int lead = v_lead(z, 1);
  const vec_bits signs = v_to_bits(v_load(alternating + lead % 2, 1, WHOLE));
  /* Beyond the cache these too go in two halves, which are whole vectors apart and so share the lead. */
  const int64_t half = 2 * n > CACHED ? n & -W : 0;
  EACH_VECTOR(half, lead, 1, i, part, (FN(flip_step)(z + i, signs, part), FN(flip_step)(z + half + i, signs, part)));
  EACH_VECTOR(2 * (n - half), lead, RUN, i, part, FN(flip_step)(z + 2 * half + i, signs, part));
}

#ifdef MORE_ISAS
#include "kernel.h"
#endif

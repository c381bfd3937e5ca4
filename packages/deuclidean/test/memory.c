#include "../src/deuclidean.c"
#include "guard.h"

static void exercise(int isa) {
  /* The plain sum, the scaled pass, and the search for a NaN. */
  const double values[] = {1.0, 1e200, from_bits(INFINITY_BITS)};
  for (int64_t n = 1; n <= 16385; n = n < 140 ? n + 1 : n == 140 ? 512 : 2 * n + (n == 8192)) {
    EACH (int64_t, sx, STRIDES)
      EACH (int64_t, sy, STRIDES)
        for (int k = 0; k < COUNT(values); k++) {
          run(isa, n, vector(0, n, sx, values[k]), sx, vector(1, n, sy, 2 * values[k]), sy);
        }
  }
}

#include "../src/dlartv.c"
#include "guard.h"

static void exercise(int isa) {
  for (int64_t n = 1; n <= 512; n = n < 40 ? n + 1 : n + 472) {
    EACH (int64_t, sx, STRIDES)
      EACH (int64_t, sy, STRIDES)
        EACH (int64_t, sc, STRIDES)
          EACH (int64_t, ss, STRIDES) {
            run(isa, n, vector(0, n, sx, 1.0), sx, vector(1, n, sy, 2.0), sy, vector(2, n, sc, 0.6), sc,
                vector(3, n, ss, 0.8), ss);
          }
  }
}

#include "../src/zlacgv.c"
#include "guard.h"

static void exercise(int isa) {
  for (int64_t n = 1; n <= 260; n++) {
    EACH (int64_t, stride, STRIDES) run(isa, n, guarded(0, n, 1, stride, 0, 2, 1.0), stride);
  }
}

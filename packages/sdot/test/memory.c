#include "guard.h"

#include "strided/linalg/norms/dot.h"

static void visit(context c, int64_t n, int64_t sx, int64_t sy) {
  /* Floats come two to a cell, so a contiguous line has twice as many. */
  const line x = {vector(0, n, sx, 1.0).data, sx == 1 && sy == 1 ? 1 : 2 * sx, 1};
  const line y = {vector(1, n, sy, 2.0).data, sx == 1 && sy == 1 ? 1 : 2 * sy, 1};
  dot_of_floats(c, x.step == 1 ? 2 * n : n, x, y);
}

static void exercise(context c) {
  for (int64_t n = 1; n <= 140; n++) {
    EACH (sx, STRIDES) {
      EACH (sy, STRIDES) visit(c, n, sx, sy);
    }
  }
}

static void exercise_large(context c) { visit(c, 800001, 1, 1); }

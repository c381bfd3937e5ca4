#include "guard.h"

#include "../src/run.h"

static void visit(context c, int64_t n, int64_t sx, int64_t sy, int64_t sc, int64_t ss) {
  run_dlartv(c, vector(0, n, sx, 1.0), vector(1, n, sy, 2.0), vector(2, n, sc, 0.6), vector(3, n, ss, 0.8));
}

static void exercise(context c) {
  for (int64_t n = 1; n <= 34; n++) {
    for (int k = 0; k < 625; k++)
      visit(c, n, STRIDES[k % 5], STRIDES[k / 5 % 5], STRIDES[k / 25 % 5], STRIDES[k / 125]);
  }
}

static void exercise_large(context c) {
  visit(c, 800001, 1, -1, 1, 1);
  visit(c, 800001, 1, 0, 1, 1);
}

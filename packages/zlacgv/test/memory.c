#include "guard.h"

#include "../src/run.h"

/* The second row of a matrix of real and imaginary parts. */
static void visit(context c, int64_t n, int64_t stride) {
  run_zlacgv(c, transposed(rows_of(guarded(0, 2, n, 1, 2 * stride, 1.0), 1, 1)));
}

static void exercise(context c) {
  for (int64_t n = 1; n <= 260; n++) {
    EACH (stride, STRIDES) visit(c, n, stride);
  }
  /* Long enough to prefetch. */
  visit(c, 140003, 1);
}

static void exercise_large(context c) {
  visit(c, 1600001, 1);
  visit(c, 1600001, 0);
}

#include "guard.h"

#include "../src/run.h"

static void visit(context c, int64_t n, int64_t sx) { run_dscal(c, -1.0, vector(0, n, sx, 1.0)); }

static void exercise(context c) {
  for (int64_t n = 1; n <= 140; n++) {
    EACH (sx, STRIDES) visit(c, n, sx);
  }
}

static void exercise_large(context c) { visit(c, 1600001, -1); }

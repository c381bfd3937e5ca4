#include "guard.h"

#include "../src/run.h"

static void visit(context c, int64_t M, int64_t N, int64_t K, int64_t layout) {
  const dorgqr_arguments a = {laid_out(0, M, N, layout, 0.0), vector(1, K, -2, 0.01)};
  run_dorgqr(with_scratch(c, dorgqr_workspace(&a)), &a);
}

static void exercise(context c) {
  EACH (layout, LAYOUTS) {
    EACH (n, EDGES) {
      visit(c, n + 2, min64(n, 75), min64(n, 75), layout);
      visit(c, n, n, 1, layout);
    }
  }
}

static void exercise_large(context c) { visit(c, 800, 720, 720, 1); }

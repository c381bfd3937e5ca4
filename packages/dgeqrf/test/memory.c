#include "guard.h"

#include "../src/run.h"

static void visit(context c, int64_t M, int64_t N, int64_t layout) {
  const dgeqrf_arguments a = {laid_out(0, M, N, layout, 0.0), vector(1, min64(M, N), -2, 0.0)};
  run_dgeqrf(with_scratch(c, dgeqrf_workspace(&a)), &a);
}

static void exercise(context c) {
  EACH (layout, LAYOUTS) {
    EACH (n, EDGES) {
      visit(c, n + 2, min64(n, 75), layout);
      visit(c, 9, n, layout);
    }
  }
}

static void exercise_large(context c) { visit(c, 800, 720, 1); }

#include "guard.h"

#include "../src/run.h"

static void visit(context c, int jobz, int64_t n, int64_t layout) {
  const dsyevd_arguments a = {jobz, STRIDED_LOWER, laid_out(0, n, n, layout, 0.0), vector(1, n, -2, 0.0)};
  if (jobz == STRIDED_NO_VECTORS) keep_triangle(a.A, 0, 0);
  if (run_dsyevd(with_scratch(c, dsyevd_workspace(&a)), &a)) abort();
}

static void exercise(context c) {
  EACH (layout, LAYOUTS) {
    EACH (n, EDGES) {
      if (n > 49 && layout > 0) continue;
      visit(c, STRIDED_NO_VECTORS, n, layout);
      visit(c, STRIDED_COMPUTE_VECTORS, n, layout);
    }
  }
}

static void exercise_large(context c) { visit(c, STRIDED_COMPUTE_VECTORS, 730, 1); }

#include "guard.h"

#include "../src/run.h"

static void visit(context c, int jobz, int64_t M, int64_t N, int64_t layout) {
  const int64_t n = min64(M, N);
  dgesdd_arguments a = {jobz, laid_out(0, M, N, layout, 0.0), vector(1, n, -2, 0.0),
                        laid_out(2, M, jobz == STRIDED_FULL ? M : n, layout, 0.0),
                        laid_out(3, jobz == STRIDED_FULL ? N : n, N, (layout + M) % 5, 0.0)};
  if (jobz == STRIDED_NO_VECTORS) {
    a.U.rows = 0;
    a.VT.rows = 0;
  }
  if (run_dgesdd(with_scratch(c, dgesdd_workspace(&a)), &a)) abort();
}

/* Without gaps, a row-major A and U lend each other their cells. */
static void visit_without_gaps(context c, int64_t M, int64_t N) {
  const dgesdd_arguments a = {STRIDED_THIN, guarded(0, M, N, N, 1, 0.0), vector(1, N, 1, 0.0),
                              guarded(2, M, N, N, 1, 0.0), laid_out(3, N, N, 1, 0.0)};
  for (int64_t k = 0; k < M * N; k++) a.A.data[k] = (double)(k * k % 101);
  if (run_dgesdd(with_scratch(c, dgesdd_workspace(&a)), &a)) abort();
}

static void exercise(context c) {
  visit_without_gaps(c, 49, 17);
  EACH (layout, LAYOUTS) {
    EACH (n, EDGES) {
      if (n > 49 && layout > 0) continue;
      visit(c, STRIDED_NO_VECTORS, n, 9, layout);
      visit(c, STRIDED_THIN, n, n, layout);
      visit(c, STRIDED_FULL, 22, n, layout);
    }
  }
}

static void exercise_large(context c) {
  visit(c, STRIDED_THIN, 600, 520, 1);
  visit(c, STRIDED_THIN, 17000, 128, 1);
}

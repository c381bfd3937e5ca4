#include "guard.h"

#include "../src/run.h"

static void visit(context c, int64_t n, int64_t sides, int64_t layout) {
  const view A = laid_out(0, n, n, layout, 1.0);
  if (run_dgesv(with_scratch(c, lu_workspace(A)), A, guarded_pivots(2, n),
                laid_out(1, n, sides, (layout + n) % 5, 0.0)))
    abort();
}

static void exercise(context c) {
  EACH (layout, LAYOUTS) {
    EACH (n, EDGES) {
      visit(c, min64(n, 70), n % 2 ? 1 : 9, layout);
    }
  }
}

static void exercise_large(context c) {
  for (int layout = 0; layout < 2; layout++) visit(c, 735, 1 + 30 * layout, layout);
}

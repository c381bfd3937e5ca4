#include "guard.h"

#include "strided/linalg/solve/lu.h"

static void visit(context c, int64_t M, int64_t N, int64_t layout) {
  const view A = laid_out(0, M, N, layout, 0.0);
  lu(with_scratch(c, lu_workspace(A)), A, guarded_pivots(1, min64(M, N)));
}

static void exercise(context c) {
  EACH (layout, LAYOUTS) {
    EACH (n, EDGES) {
      visit(c, min64(n, 70), min64(n, 70), layout);
      visit(c, n, 9, layout);
      visit(c, 9, n, layout);
    }
  }
}

static void exercise_large(context c) {
  for (int layout = 0; layout < 2; layout++) visit(c, 760, 735, layout);
}

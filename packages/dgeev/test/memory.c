#include "guard.h"

#include "../src/run.h"

static void visit(context c, int wants_vectors, int64_t n, int64_t layout) {
  const view A = laid_out(0, n, n, layout, 0.0);
  const view W = laid_out(1, n, 2, layout, 0.0);
  const view VL = rows_of(laid_out(2, n, n, layout, 0.0), 0, wants_vectors ? n : 0);
  const view VR = rows_of(laid_out(3, n, n, (layout + n) % 5, 0.0), 0, VL.rows);
  if (general_eigen(with_scratch(c, general_workspace(n, wants_vectors)), A, columns_of(W, 0, 1), columns_of(W, 1, 1),
                    VL, VR))
    abort();
}

static void exercise(context c) {
  EACH (layout, LAYOUTS) {
    EACH (n, EDGES) {
      if (n > 49 && layout > 0) continue;
      visit(c, layout != 1, n, layout);
    }
  }
}

static void exercise_large(context c) { visit(c, 1, 520, 1); }

#include "guard.h"

#include "../src/run.h"

static void visit(context c, int64_t n, int64_t KL, int64_t KU, int64_t layout) {
  const view AB = laid_out(0, 2 * KL + KU + 1, n, layout, 0.0);
  for (int64_t j = 0; j < n; j++) {
    *at(AB, KL + KU, j) += 0.1;
    for (int64_t r = 0; r < AB.rows; r++) {
      if (r + j < KL + KU || r + j >= KL + KU + n) hide(at(AB, r, j));
    }
  }
  const dgbsv_arguments given = {band_matrix_of(AB, KL, KU), guarded_pivots(2, n),
                                 laid_out(1, n, n % 2 ? 1 : 9, (layout + n) % 5, 0.0)};
  run_dgbsv(with_scratch(c, dgbsv_workspace(&given)), &given);
}

static void exercise(context c) {
  EACH (layout, LAYOUTS) {
    EACH (n, EDGES) {
      visit(c, n, n % 11, n % 4, layout);
      visit(c, min64(n, 70), 26, n % 3 * 9, layout);
    }
  }
}

static void exercise_large(context c) {
  visit(c, 1000, 650, 500, 0);
  visit(c, 600, 30, 20, 1);
}

#include "guard.h"

#include "../src/run.h"

static void visit(context c, int64_t M, int64_t N, int64_t K, int64_t layout) {
  points X = points_of(laid_out(0, M, K, layout, 0.0));
  /* As floats, each element is the first half of its cell. */
  if (N % 2) X = (points){{X.first.data, 2 * X.first.step, 1}, M, K, 2 * X.across};
  /* Contiguous floats come two to a cell. */
  const points floats = {{vector(3, (N * K + 1) / 2, 1, 1.0).data, layout % 2 ? K : 1, 1}, N, K, layout % 2 ? 1 : N};
  run_dcdist(with_scratch(c, 0), X, M % 2 ? floats : points_of(laid_out(1, N, K, layout, 0.0)),
             laid_out(2, M, N, layout, 0.0));
}

static void exercise(context c) {
  EACH (layout, LAYOUTS) {
    EACH (n, EDGES) {
      visit(c, n, 9, 3, layout);
      visit(c, 17, n, 10, layout);
      visit(c, 1 + n % 2, 19, n + 15, layout);
      visit(c, 20, 1, n + 15, layout);
    }
  }
}

static void exercise_large(context c) {
  for (int layout = 0; layout < 2; layout++) visit(c, 400, 300, 300, layout);
}

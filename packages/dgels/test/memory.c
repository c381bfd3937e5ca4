#include "guard.h"

#include "strided/linalg/reflections/least-squares.h"

static void visit(context c, int64_t M, int64_t N, int64_t sides, int64_t layout) {
  const view A = laid_out(0, M, N, layout, 1.0);
  if (least_squares(with_scratch(c, least_squares_workspace(A)), A,
                    laid_out(1, max64(M, N), sides, (layout + M) % 5, 0.0)))
    abort();
}

static void exercise(context c) {
  EACH (layout, LAYOUTS) {
    EACH (n, EDGES) {
      const int64_t other = min64(n, 52);
      visit(c, n + 2, other, 1, layout);
      visit(c, other, n + 2, 13, layout);
    }
  }
}

static void exercise_large(context c) {
  for (int layout = 0; layout < 2; layout++) {
    visit(c, 700, 600, 1, layout);
    visit(c, 17000, 128, 130, layout);
  }
}

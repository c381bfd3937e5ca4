#include "guard.h"

#include "../src/run.h"

static void visit(context c, int64_t N, int64_t K, int64_t layout) {
  const view A = laid_out(0, N, K, (layout + N) % 5, 0.0);
  const view C = laid_out(1, N, N, layout, 0.0);
  keep_triangle(C, 0, 0);
  gram(with_scratch(c, gram_workspace(A)), (double)(N % 8), A, (double)(K % 2), C);
}

static void exercise(context c) {
  EACH (layout, LAYOUTS) {
    EACH (n, EDGES) visit(c, n, n % 11 + 1, layout);
  }
}

static void exercise_large(context c) {
  visit(c, 402, 200, 0);
  visit(c, 51, 6000, 1);
}

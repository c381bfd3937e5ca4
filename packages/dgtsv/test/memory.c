#include "guard.h"

#include "strided/linalg/banded/tridiagonal-solve.h"

static void visit(int64_t n, int64_t sides, int64_t layout) {
  const int64_t step = STRIDES[layout % 4];
  const three_diagonals A = {vector(0, n - 1, step, 1.0), vector(1, n, -step, (double)(1 + n % 2 * 4) / 2),
                             vector(2, n - 1, step, -1.0)};
  if (tridiagonal_solve(A, laid_out(3, n, sides, layout, 0.0))) abort();
}

static void exercise(context c) {
  EACH (layout, LAYOUTS) {
    UNUSED(c);
    EACH (n, EDGES) visit(n + 1, 1 + n % 3, layout);
  }
}

static void exercise_large(context c) {
  UNUSED(c);
  visit(1000, 2, 0);
}

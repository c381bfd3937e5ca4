#include "guard.h"

#include "../src/run.h"

static void visit_one(context c, int64_t N, int64_t down, int64_t across, int upper, int unit, int64_t sx) {
  const view A = guarded(0, N, N, down, across, 0.5);
  keep_triangle(A, upper, unit);
  run_dtrmv(with_scratch(c, c.threads > 1 ? 2 * N : 0), upper, (int)(N % 2), unit, A, vector(1, N, sx, 1.0));
}

static void visit(context c, int64_t N, int64_t same, int64_t down, int64_t across) {
  for (int k = 0; k < 12 && N == same; k++) visit_one(c, N, down, across, k % 2, k / 2 % 2, STRIDES[k / 4]);
}

static void exercise(context c) {
  each_matrix(c, 1, visit);
  /* Lines that are long enough to prefetch. */
  for (int k = 0; k < 2; k++) visit_one(c, 530 + k, 1, 536, at_end, k, 1);
}

static void exercise_large(context c) {
  visit_one(c, 2701, 1, 2702, 1, 0, 1);
  visit_one(c, 2700, 1, 2702, 0, 1, 2);
}

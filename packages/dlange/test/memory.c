#include "guard.h"

#include "../src/run.h"

static void visit(context c, int64_t M, int64_t N, int64_t down, int64_t across) {
  static const int64_t norms[] = {STRIDED_MAX_NORM, STRIDED_ONE_NORM, STRIDED_INFINITY_NORM, STRIDED_FROBENIUS_NORM};
  /* Large enough for the Frobenius norm to make both its passes. */
  const view A = guarded(0, M, N, down, across, 1e200);
  EACH (norm, norms) run_dlange(c, (int)norm, A);
}

static void exercise(context c) {
  static const int64_t lengths[] = {512, 2047, 2048, 2049, 16385};
  each_matrix(c, 0, visit);
  EACH (n, lengths) {
    visit(c, n, 9, 1, n + 1);
    visit(c, 9, n, 1, 9);
  }
}

static void exercise_large(context c) { visit(c, 3200, 1000, 1, 3201); }

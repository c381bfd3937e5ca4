#include "guard.h"

#include "../src/run.h"

static void visit(context c, int64_t M, int64_t N, int64_t down, int64_t across) {
  for (int uplo = STRIDED_UPPER; uplo <= STRIDED_ALL; uplo++) {
    const view A = guarded(0, M, N, down, across, 0.0);
    if (uplo != STRIDED_ALL) keep_triangle(A, uplo == STRIDED_UPPER, 0);
    run_dlaset(c, uplo, 1.0, 2.0, A);
  }
}

static void exercise(context c) {
  each_matrix(c, 0, visit);
  visit(c, 70, 70, -1, 73);
}

/* Streaming stores, and columns that overlap. */
static void exercise_large(context c) {
  visit(c, 2101, 2101, 1, 2102);
  run_dlaset(c, STRIDED_ALL, 1.0, 2.0, guarded(0, 1800, 1800, 1, 2, 0.0));
}

#include "../src/dlaset.c"
#include "guard.h"

static void visit(int isa, int64_t M, int64_t N, int64_t s1, int64_t s2) {
  for (int uplo = STRIDED_UPPER; uplo <= STRIDED_ALL; uplo++) {
    double *A = guarded(0, M, N, s1, s2, 1, 0.0);
    for (int64_t j = 0; j < N && uplo != STRIDED_ALL; j++) {
      for (int64_t i = 0; i < M; i++) {
        if (uplo == STRIDED_UPPER ? i > j : i < j) hide(A + i * s1 + j * s2);
      }
    }
    run(isa, uplo, M, N, 1.0, 2.0, A, s1, s2);
  }
}

static void exercise(int isa) {
  each_matrix(isa, 0, visit);
  visit(isa, 70, 70, -1, 73);
  visit(isa, 3, 600, 1, 4);
  /* Streaming stores. */
  run(isa, STRIDED_ALL, 2101, 2101, 1.0, 2.0, guarded(0, 2101, 2101, 1, 2102, 1, 0.0), 1, 2102);
}

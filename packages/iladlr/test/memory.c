#include "../src/iladlr.c"
#include "guard.h"

static void visit(int isa, int64_t M, int64_t N, int64_t s1, int64_t s2) {
  double *A = guarded(0, M, N, s1, s2, 1, 0.0);
  run(isa, M, N, A, s1, s2);
  A[M / 2 * s1 + N / 2 * s2] = 1.0;
  run(isa, M, N, A, s1, s2);
}

static void exercise(int isa) {
  each_matrix(isa, 0, visit);
  visit(isa, 8200, 3, 1, 8203);
  visit(isa, 512, 1, 1, 512);
}

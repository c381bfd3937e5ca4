#include "../src/dlange.c"
#include "guard.h"

static void visit(int isa, int64_t M, int64_t N, int64_t s1, int64_t s2) {
  static const int norms[] = {STRIDED_MAX_NORM, STRIDED_ONE_NORM, STRIDED_INFINITY_NORM, STRIDED_FROBENIUS_NORM};
  /* Large enough for the Frobenius norm to make both its passes. */
  const double *A = guarded(0, M, N, s1, s2, 1, 1e200);
  EACH (int, norm, norms) run(isa, norm, M, N, A, s1, s2);
}

static void exercise(int isa) {
  static const int64_t lengths[] = {512, 2047, 2048, 2049, 16385};
  each_matrix(isa, 0, visit);
  EACH (int64_t, n, lengths) {
    visit(isa, n, 9, 1, n + 1);
    visit(isa, 9, n, 1, 9);
  }
}

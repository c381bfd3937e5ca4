#include "../src/dtrmv.c"
#include "guard.h"

static void visit(int isa, int64_t N, int64_t same, int64_t s1, int64_t s2) {
  static const int64_t strides[] = {1, -1, 2};
  for (int uplo = STRIDED_UPPER; uplo <= STRIDED_LOWER; uplo++) {
    for (int diag = STRIDED_NON_UNIT; diag <= STRIDED_UNIT; diag++) {
      const double *A = guarded(0, N, same, s1, s2, 1, 0.5);
      for (int64_t i = 0; i < N; i++) {
        for (int64_t j = 0; j < N; j++) {
          if (i == j ? diag == STRIDED_UNIT : (i > j) == (uplo == STRIDED_UPPER)) hide(A + i * s1 + j * s2);
        }
      }
      EACH (int64_t, sx, strides)
        run(isa, uplo, STRIDED_NO_TRANSPOSE + (int)(N % 2), diag, N, A, s1, s2, vector(1, N, sx, 1.0), sx);
    }
  }
}

static void exercise(int isa) { each_matrix(isa, 1, visit); }

#include "strided/linalg/eigenvalues/symmetric.h"
#include "strided/shared/options.h"

typedef struct {
  int jobz;
  int uplo;
  view A;
  view W;
} arguments;

static inline int64_t workspace_for(const arguments *a) {
  return symmetric_workspace(a->A.rows, a->jobz == STRIDED_COMPUTE_VECTORS);
}

static inline int64_t run(context c, const arguments *a) {
  const view vectors = a->jobz == STRIDED_COMPUTE_VECTORS ? a->A : rows_of(a->A, 0, 0);
  return symmetric_eigen(c, a->uplo == STRIDED_UPPER ? transposed(a->A) : a->A, a->W, vectors);
}

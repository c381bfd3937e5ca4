#include "strided/linalg/eigenvalues/symmetric.h"
#include "strided/shared/options.h"

typedef struct {
  int jobz;
  int uplo;
  view A;
  view W;
} dsyevd_arguments;

static inline int64_t dsyevd_workspace(const dsyevd_arguments *a) {
  return symmetric_workspace(a->A.rows, a->jobz == STRIDED_COMPUTE_VECTORS);
}

static inline int64_t run_dsyevd(context c, const dsyevd_arguments *a) {
  const view vectors = a->jobz == STRIDED_COMPUTE_VECTORS ? a->A : rows_of(a->A, 0, 0);
  return symmetric_eigen(c, a->uplo == STRIDED_UPPER ? transposed(a->A) : a->A, a->W, vectors);
}

#include "strided/linalg/multiply/gram.h"
#include "strided/shared/interface.h"

typedef struct {
  int uplo;
  int trans;
  double alpha;
  view A;
  double beta;
  view C;
} dsyrk_arguments;

static inline int64_t dsyrk_workspace(const dsyrk_arguments *a) { return gram_workspace(applied(a->trans, a->A)); }

static inline int64_t run_dsyrk(context c, const dsyrk_arguments *a) {
  gram(c, a->alpha, applied(a->trans, a->A), a->beta, a->uplo == STRIDED_UPPER ? transposed(a->C) : a->C);
  return 0;
}

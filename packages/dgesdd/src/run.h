#include "strided/linalg/svd/svd.h"
#include "strided/shared/options.h"

typedef struct {
  int jobz;
  view A;
  view S;
  view U;
  view VT;
} dgesdd_arguments;

static inline int64_t dgesdd_workspace(const dgesdd_arguments *a) {
  return svd_workspace(upright(a->A), a->jobz != STRIDED_NO_VECTORS);
}

static inline int64_t run_dgesdd(context c, const dgesdd_arguments *a) { return svd(c, a->A, a->S, a->U, a->VT); }

#include "strided/linalg/svd/svd.h"
#include "strided/shared/options.h"

typedef struct {
  int jobz;
  view A;
  view S;
  view U;
  view VT;
} arguments;

static inline int64_t workspace_for(const arguments *a) {
  return svd_workspace(upright(a->A), a->jobz != STRIDED_NO_VECTORS);
}

static inline int64_t run(context c, const arguments *a) { return svd(c, a->A, a->S, a->U, a->VT); }

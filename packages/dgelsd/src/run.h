#include "strided/linalg/svd/least-norm.h"
#include "strided/shared/options.h"

typedef struct {
  view A;
  view B;
  view S;
  double rcond;
} arguments;

static inline int64_t workspace_for(const arguments *a) { return svd_workspace(upright(a->A), 1); }

static inline int64_t run(context c, const arguments *a) { return least_norm(c, a->A, a->B, a->S, a->rcond); }

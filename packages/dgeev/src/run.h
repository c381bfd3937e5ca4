#include "strided/linalg/eigenvalues/general.h"
#include "strided/shared/options.h"

typedef struct {
  view A;
  view WR;
  view WI;
  view VL;
  view VR;
} dgeev_arguments;

static inline int64_t dgeev_workspace(const dgeev_arguments *a) {
  return general_workspace(a->A.rows, a->VL.rows > 0 || a->VR.rows > 0);
}

static inline int64_t run_dgeev(context c, const dgeev_arguments *a) {
  return general_eigen(c, a->A, a->WR, a->WI, a->VL, a->VR);
}

#include "strided/linalg/svd/least-norm.h"
#include "strided/shared/options.h"

typedef struct {
  view A;
  view B;
  view S;
  double rcond;
} dgelsd_arguments;

static inline int64_t dgelsd_workspace(const dgelsd_arguments *a) { return svd_workspace(upright(a->A), 1); }

static inline int64_t run_dgelsd(context c, const dgelsd_arguments *a) {
  return least_norm(c, a->A, a->B, a->S, a->rcond);
}

#include "strided/shared/addon.h"

#include "run.h"

static double enter_dgelsd(call *c) {
  const int64_t M = count_arg(c, "M");
  const int64_t N = count_arg(c, "N");
  const int64_t NRHS = count_arg(c, "NRHS");
  const view A = matrix_arg(c, "A", M, N);
  const view B = matrix_arg(c, "B", max64(M, N), NRHS);
  const view S = vector_arg(c, "S", min64(M, N));
  const double rcond = number_arg(c, "rcond");
  const dgelsd_arguments given = {A, B, S, rcond};
  if (!is_accepted(c) || !reserve(c, dgelsd_workspace(&given))) return 0;
  return (double)run_dgelsd(c->context, &given);
}

EXPORT(dgelsd)

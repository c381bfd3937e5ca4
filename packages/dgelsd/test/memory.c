#include "guard.h"

#include "../src/run.h"

static void visit(context c, int64_t M, int64_t N, int64_t sides, int64_t layout) {
  const dgelsd_arguments a = {laid_out(0, M, N, layout, 1.0), laid_out(1, max64(M, N), sides, (layout + M) % 5, 0.0),
                              vector(2, min64(M, N), -2, 0.0), -1.0};
  if (run_dgelsd(with_scratch(c, dgelsd_workspace(&a)), &a) < 1) abort();
}

/* A large row-major matrix without gaps is rearranged in its own cells. */
static void visit_without_gaps(context c, int64_t M, int64_t N) {
  const dgelsd_arguments a = {guarded(0, M, N, N, 1, 0.0), laid_out(1, M, 1, 0, 0.0), vector(2, N, 1, 0.0), -1.0};
  for (int64_t k = 0; k < M * N; k++) a.A.data[k] = (double)(k * k % 1009);
  if (run_dgelsd(with_scratch(c, dgelsd_workspace(&a)), &a) < 1) abort();
}

static void exercise(context c) {
  EACH (layout, LAYOUTS) {
    EACH (n, EDGES) {
      if (n > 49 && layout > 0) continue;
      visit(c, n + 2, n, 1, layout);
      visit(c, 22, n, 13, layout);
    }
  }
}

static void exercise_large(context c) {
  visit(c, 17000, 20, 130, 1);
  visit(c, 20, 17000, 1, 1);
  visit_without_gaps(c, 4200, 129);
}

#include "guard.h"

#include "../src/run.h"

static void visit(context c, int64_t M, int64_t N, int64_t down, int64_t across) {
  const view A = guarded(0, M, N, down, across, 0.0);
  run_iladlr(c, A);
  *at(A, M / 2, N / 2) = 1.0;
  run_iladlr(c, A);
}

/* The search stops early: with the answer in the last row, it reads nothing above the bottom few. */
static void stops_early(context c, int64_t down, int64_t across) {
  const view A = guarded(0, 100, 100, down, across, 0.0);
  *at(A, 99, 50) = 1.0;
  for (int64_t k = 0; k < 90 * 100; k++) hide(at(A, k / 100, k % 100));
  if (run_iladlr(c, A) != 99) abort();
}

static void exercise(context c) {
  each_matrix(c, 0, visit);
  visit(c, 8200, 3, 1, 8203);
  visit(c, 512, 1, 1, 512);
  stops_early(c, 1, 100);
  stops_early(c, 100, 1);
}

static void exercise_large(context c) { visit(c, 1800, 1800, 1, 1801); }

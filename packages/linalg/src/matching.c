/*
 * The dual of an assignment problem, by shortest augmenting paths. lib/systems/kernels/matching.ts describes it.
 * Costs and distances are whole numbers, which floats hold exactly, at twice the speed of doubles.
 */
#define STRIDED_SINGLE
#include "strided/private/arguments.h"

#include "strided/shared/access.h"

#define UNREACHED ((float)from_bits(INFINITY_BITS))

#define KERNELS "strided/kernels/matching.h"
#include "strided/shared/each-isa.h"

/* A row or column in the tree of paths, and its distance from the root. */
typedef struct {
  int32_t row, column;
  float distance;
} visit_record;

typedef struct {
  view costs;
  float *of_rows, *of_columns, *tolls, *keys;
  int32_t *row_of;
  visit_record *visits;
} assignment_state;

/*
 * The visit before visit k on its path.
 * Predecessors are found again here, so that the inner loop need not store them.
 */
static int64_t came_from(const assignment_state *a, int64_t k) {
  const int64_t column = a->visits[k].column;
  float least = UNREACHED;
  int64_t best = 0;
  for (int64_t m = k - 1; m >= 0 && least > a->visits[k].distance; m--) {
    const int64_t i = a->visits[m].row;
    const float distance = a->visits[m].distance + *at(a->costs, i, column) - a->of_rows[i] - a->of_columns[column];
    if (distance < least) {
      least = distance;
      best = m;
    }
  }
  return best;
}

/* Grows a tree from a row until it reaches a free column. Gives the number of that visit, or 0 if there is none. */
static int64_t grow_tree(int isa, const assignment_state *a, int64_t root) {
  const int64_t n = a->costs.rows;
  /* A key is a distance, with a half more for a column that is taken, so that a free one wins a tie. */
  for (int64_t j = 0; j < round_up(n, PER_LINE); j++) {
    a->keys[j] = UNREACHED;
    a->tolls[j] = j < n ? (a->row_of[j] < 0 ? 0.0f : 0.5f) - a->of_columns[j] : UNREACHED;
  }
  a->visits[0] = (visit_record){(int32_t)root, -1, 0};
  for (int64_t k = 1; k <= n; k++) {
    const visit_record last = a->visits[k - 1];
    const int64_t j =
        ON(isa, relax)(n, at(a->costs, last.row, 0), last.distance - a->of_rows[last.row], a->tolls, a->keys);
    if (j >= n || !(a->keys[j] < UNREACHED)) return 0;
    a->visits[k] = (visit_record){a->row_of[j], (int32_t)j, a->keys[j] - (a->row_of[j] < 0 ? 0.0f : 0.5f)};
    if (a->row_of[j] < 0) return k;
    a->keys[j] = UNREACHED;
    a->tolls[j] = UNREACHED;
  }
  return 0;
}

static inline int64_t matching_workspace(int64_t n) { return 3 * (round_up(n, PER_LINE) + PER_LINE); }

/* Gives 1 if no assignment has a finite cost. */
static int matching(context c, view costs, view duals) {
  const int64_t n = costs.rows;
  assignment_state a = {costs, at(duals, 0, 0), at(duals, 1, 0), 0, 0, 0, 0};
  a.tolls = take_workspace(&c, n);
  a.keys = take_workspace(&c, n);
  a.row_of = (int32_t *)take_workspace(&c, n);
  a.visits = (visit_record *)take_workspace(&c, 3 * (n + 1));
  for (int64_t j = 0; j < n; j++) a.row_of[j] = -1;
  for (int64_t root = 0; root < n; root++) {
    const int64_t end = grow_tree(c.isa, &a, root);
    if (end == 0) return 1;
    /* Each row on the path moves one column along it. */
    for (int64_t k = end; k > 0;) {
      const int64_t earlier = came_from(&a, k);
      a.row_of[a.visits[k].column] = a.visits[earlier].row;
      k = earlier;
    }
    for (int64_t k = 0; k < end; k++) {
      const float step = a.visits[end].distance - a.visits[k].distance;
      a.of_rows[a.visits[k].row] += step;
      if (k > 0) a.of_columns[a.visits[k].column] -= step;
    }
  }
  return 0;
}

static double enter_matching(call *c) {
  const view costs = rows_view_arg(c, "costs", ANY, ANY);
  const int64_t N = costs.rows;
  const view duals = rows_view_arg(c, "duals", 2, N);
  if (costs.columns != N) refuse_range(c, "costs", " must be square");
  return reserve(c, matching_workspace(N)) && N > 0 ? matching(c->context, costs, duals) : 0;
}

EXPORT(matching)

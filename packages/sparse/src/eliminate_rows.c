/* P*A*Q = L*U, a row at a time: see eliminate_rows.ts. The pattern is a private copy, so its indices are trusted. */
#include "strided/private/arguments.h"

#include "tiny_pivot.h"

/* `search_ends` has this for a row of U that a search must read whole. */
#define UNPRUNED 0

typedef struct {
  int32_t *positions, *starts, *pivots, *search_ends, *indices;
  double *factors;
  /* One more than the last step that met each column. */
  int32_t *marks, *path, *cursors;
  /*
   * The free columns that this step has met, from the start;
   * and the others, from the end, in an order for the updates.
   */
  int32_t *met;
  int64_t free_count, first_used;
} elimination;

/* Meets every column that step k reaches from one, through the rows of U. */
static void search_from(elimination *E, int32_t k, int32_t root) {
  E->marks[root] = k + 1;
  if (E->positions[root] >= k) {
    E->met[E->free_count++] = root;
    return;
  }
  E->path[0] = root;
  E->cursors[0] = E->pivots[E->positions[root]] + 1;
  for (int64_t depth = 0; depth >= 0;) {
    const int32_t s = E->positions[E->path[depth]];
    const int32_t end = E->search_ends[s] == UNPRUNED ? E->starts[s + 1] : E->search_ends[s];
    int32_t p = E->cursors[depth];
    for (; p < end; p++) {
      const int32_t j = E->indices[p];
      if (E->marks[j] == k + 1) continue;
      E->marks[j] = k + 1;
      if (E->positions[j] < k) break;
      E->met[E->free_count++] = j;
    }
    if (p == end) {
      E->met[--E->first_used] = E->path[depth--];
    } else {
      E->cursors[depth++] = p + 1;
      E->path[depth] = E->indices[p];
      E->cursors[depth] = E->pivots[E->positions[E->indices[p]]] + 1;
    }
  }
}

/* The planned column, unless it has less than `threshold` times the largest free element. */
static int32_t choose_pivot(const elimination *E, const double *x, int32_t planned, double threshold) {
  ASSERT(E->free_count > 0);
  int32_t best = E->met[0];
  for (int64_t t = 1; t < E->free_count; t++) {
    if (absolute(x[E->met[t]]) > absolute(x[best])) best = E->met[t];
  }
  return x[planned] != 0.0 && absolute(x[planned]) >= threshold * absolute(x[best]) ? planned : best;
}

/* If row s of U has the column of pivot k, which used it, a search finds its free columns through row k instead. */
static void prune_row(elimination *E, int32_t s, int32_t k, int32_t column) {
  const int32_t end = E->starts[s + 1];
  int32_t p = E->pivots[s] + 1;
  while (p < end && E->indices[p] != column) p++;
  if (p == end) return;
  int32_t kept = E->pivots[s] + 1;
  for (p = kept; p < end; p++) {
    const int32_t j = E->indices[p];
    if (E->positions[j] > k) continue;
    const double value = E->factors[p];
    E->indices[p] = E->indices[kept];
    E->factors[p] = E->factors[kept];
    E->indices[kept] = j;
    E->factors[kept++] = value;
  }
  E->search_ends[s] = kept;
}

/* l := x*U^-1, and x := x - l*U. Stores l from `end` on, and gives where it ends. */
static int32_t subtract_used_rows(const elimination *E, int64_t n, double *x, int32_t end) {
  int32_t *indices = E->indices;
  double *factors = E->factors;
  for (int64_t t = E->first_used; t < n; t++) {
    const int32_t s = E->positions[E->met[t]];
    const double l = x[E->met[t]];
    x[E->met[t]] = 0.0;
    indices[end] = s;
    factors[end++] = l;
    for (int64_t p = E->pivots[s] + 1, last = E->starts[s + 1]; p < last; p++) x[indices[p]] -= l * factors[p];
  }
  return end;
}

/* u := x/pivot. Stores the pivot and u from `end` on. */
static void store_pivot_row(elimination *E, int32_t k, int32_t column, double *x, int32_t end) {
  const double pivot = x[column] == 0.0 ? TINY_PIVOT : x[column];
  E->pivots[k] = end;
  E->indices[end] = k;
  E->factors[end++] = pivot;
  for (int64_t t = 0; t < E->free_count; t++) {
    const int32_t j = E->met[t];
    if (j != column) {
      E->indices[end] = j;
      E->factors[end++] = x[j] / pivot;
    }
    x[j] = 0.0;
  }
  E->starts[k + 1] = end;
}

static double enter_eliminate_rows(call *c) {
  elimination E;
  int64_t n = ANY, room = ANY;
  const int32_t first = (int32_t)count_arg(c, "first");
  const double threshold = number_arg(c, "threshold");
  const int32_t *row_starts = integers_arg(c, "rowStarts", ANY);
  const int32_t *columns = integers_arg(c, "columnIndices", ANY);
  const double *values = doubles_arg(c, "values", ANY);
  const int32_t *row_order = (const int32_t *)whole_arg(c, "rowOrder", INTEGERS, &n);
  const int32_t *block = integers_arg(c, "blockStarts", ANY);
  int32_t *column_order = integers_arg(c, "columnOrder", n);
  E.positions = integers_arg(c, "positions", n);
  E.starts = integers_arg(c, "starts", n + 1);
  E.pivots = integers_arg(c, "pivots", n);
  E.search_ends = integers_arg(c, "searchEnds", n);
  E.indices = (int32_t *)whole_arg(c, "indices", INTEGERS, &room);
  E.factors = doubles_arg(c, "factors", room);
  if (!reserve(c, 3 * n + LINE)) return 0;

  double *x = take_workspace(&c->context, n);
  E.marks = (int32_t *)take_workspace(&c->context, 2 * n);
  E.path = E.marks + n;
  E.cursors = E.path + n;
  E.met = E.cursors + n;
  for (int64_t j = 0; j < n; j++) {
    x[j] = 0.0;
    E.marks[j] = 0;
  }
  for (int32_t k = first; k < n; k++) {
    while (block[1] <= k) block++;
    int32_t end = E.starts[k];
    if (end + n > room) return k;

    /* x := row k of A, within its block. What lies before the block is stored as it is. */
    E.free_count = 0;
    E.first_used = n;
    for (int64_t p = row_starts[row_order[k]]; p < row_starts[row_order[k] + 1]; p++) {
      const int32_t j = columns[p];
      if (E.positions[j] < block[0]) {
        E.indices[end] = E.positions[j];
        E.factors[end++] = values[p];
      } else {
        x[j] = values[p];
        if (E.marks[j] != k + 1) search_from(&E, k, j);
      }
    }
    end = subtract_used_rows(&E, n, x, end);

    /* The pivot's column changes places with the planned one. */
    const int32_t column = choose_pivot(&E, x, column_order[k], threshold);
    column_order[E.positions[column]] = column_order[k];
    E.positions[column_order[k]] = E.positions[column];
    column_order[k] = column;
    E.positions[column] = k;
    store_pivot_row(&E, k, column, x, end);
    for (int64_t t = E.first_used; t < n; t++) {
      if (E.search_ends[E.positions[E.met[t]]] == UNPRUNED) prune_row(&E, E.positions[E.met[t]], k, column);
    }
  }
  return (double)n;
}

EXPORT(eliminate_rows)

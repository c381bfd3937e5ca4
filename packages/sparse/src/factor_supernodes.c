/*
 * A = L*L^T, or A = L*U, a supernode at a time: see factor_supernodes.ts.
 * One thread makes a whole supernode, with its updates in a fixed order, so the bits do not depend on the threads.
 */
#include "supernodes.h"

#include "panel_steps.h"

/* What a supernode announces: DONE, or that plus the status of a pivot that failed in it or before it. */
#define DONE 1

typedef struct {
  panel_layout S;
  const int32_t *update_starts, *updates, *load_starts, *loads, *tasks;
  /* For Cholesky, each pair is one array, and there are no swaps. */
  const double *values, *mirrored_values;
  double *lower, *upper;
  int32_t *swaps;
  int64_t *states;
  /* Two lists of the matrix's order for each thread. */
  int32_t *lists;
  const context *team;
} supernodal_job;

static void load_panel(int isa, const supernodal_job *f, int64_t s, const double *values, double *triangle) {
  ON(isa, clear_line)(f->S.panel_starts[s + 1] - f->S.panel_starts[s], triangle + f->S.panel_starts[s]);
  for (int64_t e = f->load_starts[s]; e < f->load_starts[s + 1]; e++)
    triangle[f->loads[2 * e]] = values[f->loads[2 * e + 1]];
}

/* Gives the state to announce. */
static int64_t factor_supernode(context c, const supernodal_job *f, int64_t s, int32_t *row_in_panel,
                                int32_t *target_rows) {
  const panel_layout *S = &f->S;
  const view L = panel_of(S, f->lower, s), U = panel_of(S, f->upper, s);
  for (int32_t i = 0; i < L.rows; i++) row_in_panel[S->row_indices[S->row_starts[s] + i]] = i;
  load_panel(c.isa, f, s, f->values, f->lower);
  if (f->swaps) load_panel(c.isa, f, s, f->mirrored_values, f->upper);

  for (int64_t u = f->update_starts[s]; u < f->update_starts[s + 1]; u++) {
    const int64_t source = f->updates[2 * u], first = f->updates[2 * u + 1];
    const int64_t state = wait_for(f->states + source, DONE);
    if (state != DONE) return state;
    const view A = from(panel_of(S, f->lower, source), first - S->row_starts[source], 0);
    const view B = from(panel_of(S, f->upper, source), first - S->row_starts[source], 0);
    int64_t width = 0;
    for (int64_t i = 0; i < A.rows; i++) {
      target_rows[i] = row_in_panel[S->row_indices[first + i]];
      width += target_rows[i] < L.columns;
    }
    subtract_update(c, L, target_rows, A, rows_of(B, 0, width));
    if (f->swaps) subtract_update(c, U, target_rows, B, rows_of(A, 0, width));
  }

  if (f->swaps) finish_lu(c, L, U, f->swaps + S->column_starts[s]);
  const int64_t status = f->swaps ? 0 : finish_cholesky(c, L);
  return status ? DONE + S->column_starts[s] + status : DONE;
}

static void factor_task(context c, void *job, int64_t k) {
  const supernodal_job *f = (const supernodal_job *)job;
  int32_t *lists = f->lists + 2 * f->S.order * worker_of(*f->team, c);
  c.threads = 1;
  for (int64_t s = f->tasks[2 * k]; s < f->tasks[2 * k + 1]; s++)
    announce(f->states + s, factor_supernode(c, f, s, lists, lists + f->S.order));
}

/* About the multiply-adds of one triangle. */
static double supernodal_products(const panel_layout *S) {
  double products = 0.0;
  for (int64_t s = 0; s < S->count; s++)
    products += (double)(S->panel_starts[s + 1] - S->panel_starts[s]) * (S->row_starts[s + 1] - S->row_starts[s]) / 2;
  return products;
}

static double enter_factor_supernodes(call *c) {
  supernodal_job f;
  int64_t task_bounds = ANY, values = ANY, swaps = ANY;
  f.S = layout_arg(c);
  f.update_starts = integers_arg(c, "updateStarts", f.S.count + 1);
  f.updates = integers_arg(c, "updates", ANY);
  f.load_starts = integers_arg(c, "loadStarts", f.S.count + 1);
  f.loads = integers_arg(c, "loads", ANY);
  f.tasks = (const int32_t *)whole_arg(c, "tasks", INTEGERS, &task_bounds);
  f.values = (const double *)whole_arg(c, "values", DOUBLES, &values);
  f.swaps = (int32_t *)whole_arg(c, "swaps", INTEGERS, &swaps);
  f.lower = doubles_arg(c, "panels", swaps ? 2 * f.S.entries : f.S.entries);
  if (!reserve(c, round_up(f.S.count, LINE) + c->context.threads * f.S.order)) return 0;

  context team = for_products(c->context, supernodal_products(&f.S));
  if (!swaps) f.swaps = 0;
  f.mirrored_values = swaps ? f.values + values / 2 : f.values;
  f.upper = swaps ? f.lower + f.S.entries : f.lower;
  f.states = (int64_t *)take_workspace(&team, f.S.count);
  f.lists = (int32_t *)take_workspace(&team, team.threads * f.S.order);
  f.team = &team;
  for (int64_t s = 0; s < f.S.count; s++) announce(f.states + s, 0);
  run_tasks(team, task_bounds / 2, factor_task, &f);
  for (int64_t s = 0; s < f.S.count; s++) {
    if (f.states[s] != DONE) return (double)(f.states[s] - DONE);
  }
  return 0;
}

EXPORT(factor_supernodes)

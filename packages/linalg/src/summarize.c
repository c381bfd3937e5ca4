/* Sums and extremes of each column, in one pass. lib/base/kernels/summarize.ts says what they are. */
#include "strided/private/arguments.h"

#include "strided/linalg/norms/fold.h"
#include "strided/shared/tasks.h"
#include "weights.h"

enum { SUMS, ABSOLUTE_SUMS, SQUARES, LEAST, MOST, SUMMARY_ROWS };

/* Rows whose sums stay in registers. While they are read, as many more are fetched. */
#define SUMMED_AT_ONCE 16

/* A strip of columns is summed this many rows at a time, so that rounding errors do not pile up. */
#define SUMMARY_STRIP 1024
#define SUMMARY_BLOCK 4096

typedef struct {
  points X;
  view centring, weights, summary;
  /* The doubles from an element to the one that is fetched beside it. */
  int64_t ahead;
} summary_task;

#define KERNELS "strided/kernels/summarize.h"
#include "strided/shared/each-isa.h"

static void start_summary(view summary) {
  for (int64_t j = 0; j < summary.columns; j++) {
    for (int k = SUMS; k <= SQUARES; k++) *at(summary, k, j) = 0.0;
    *at(summary, LEAST, j) = from_bits(INFINITY_BITS);
    *at(summary, MOST, j) = -from_bits(INFINITY_BITS);
  }
}

static void merge_summary(view part, view total) {
  for (int64_t j = 0; j < total.columns; j++) {
    for (int k = SUMS; k <= SQUARES; k++) *at(total, k, j) += *at(part, k, j);
    *at(total, LEAST, j) = min_scalar(*at(total, LEAST, j), *at(part, LEAST, j));
    *at(total, MOST, j) = max_scalar(*at(total, MOST, j), *at(part, MOST, j));
  }
}

/* Adds some rows of some columns to a summary of those columns. */
static void summarize_block(context c, const summary_task *all, range rows, range columns, view total) {
  const int64_t padded = round_up(columns.count, LINE);
  summary_task t;
  t.centring = columns_of(all->centring, columns.first, columns.count);
  t.summary = transposed(dense(take(&c, SUMMARY_ROWS * padded), padded, SUMMARY_ROWS));
  t.ahead = SUMMED_AT_ONCE * all->X.first.step / (all->X.first.is_float ? 2 : 1);
  for (int64_t i = rows.first; i < rows.first + rows.count; i += SUMMARY_BLOCK) {
    t.X = some_points(all->X, i, min64(rows.first + rows.count - i, SUMMARY_BLOCK));
    t.X.first.data = skip(point(t.X, 0), columns.first).data;
    t.X.coordinates = columns.count;
    t.weights = rows_of(all->weights, i, all->weights.rows > 0 ? t.X.count : 0);
    start_summary(t.summary);
    ON(c.isa, summarize)(&t);
    merge_summary(t.summary, total);
  }
}

static void summarize_strip(context c, void *job, int64_t k) {
  const summary_task *all = (const summary_task *)job;
  const range columns = {k * SUMMARY_STRIP, min64(all->X.coordinates - k * SUMMARY_STRIP, SUMMARY_STRIP)};
  summarize_block(c, all, (range){0, all->X.count}, columns, columns_of(all->summary, columns.first, columns.count));
}

/* Each part of the rows has a summary of its own, in the workspace. */
ALWAYS_INLINE view summary_of_part(context c, int64_t N, int64_t k) {
  return dense(c.workspace + k * SUMMARY_ROWS * N, SUMMARY_ROWS, N);
}

static void summarize_part(context c, void *job, int64_t k) {
  const summary_task *all = (const summary_task *)job;
  const view own = summary_of_part(c, all->X.coordinates, k);
  start_summary(own);
  summarize_block(c, all, part_of(all->X.count, PARTS, k, 1), (range){0, own.columns}, own);
}

#define SUMMARY_WORKSPACE (PARTS * SUMMARY_ROWS * SUMMARY_STRIP)

/* Threads share the strips of a wide matrix, and the rows of any other. */
static void summarize(context c, summary_task *all) {
  const int64_t N = all->X.coordinates;
  const int is_large = !COMPACT && all->X.count * N >= THREADED_ELEMENTS;
  if (!is_large) c.threads = 1;
  if (N > SUMMARY_STRIP || !is_large) {
    run_tasks(c, divide_up(N, SUMMARY_STRIP), summarize_strip, all);
    return;
  }
  run_tasks(c, PARTS, summarize_part, all);
  for (int k = 0; k < PARTS; k++) merge_summary(summary_of_part(c, N, k), all->summary);
}

static double enter_summarize(call *c) {
  summary_task all;
  all.X = points_view_arg(c, "X", ANY, ANY);
  all.centring = rows_view_arg(c, "centring", 2, all.X.coordinates);
  all.weights = weights_arg(c, all.X.count);
  all.summary = view_arg(c, "summary", SUMMARY_ROWS, all.X.coordinates);
  if (reserve(c, SUMMARY_WORKSPACE) && all.X.count > 0) summarize(c->context, &all);
  return 0;
}

EXPORT(summarize)

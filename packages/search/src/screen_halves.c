/* Screens the points of an index. */
#define STRIDED_SINGLE
#include "strided/search/screen.h"

#include "halves.h"

typedef struct {
  const screen *s;
  view upper, lower, lengths;
} halves_job;

#define KERNELS "strided/kernels/screen-halves.h"
#include "strided/shared/each-isa.h"

/* Many queries are bound by arithmetic, so they get whole floats, for a tighter bound. */
static void screen_joined_halves(context c, const halves_job *h, range rows) {
  const int64_t words = h->upper.columns;
  const view joined = {take(&c, CONVERTED_FLOATS), rows.count, 2 * words, 2 * words, 1};
  for (int64_t i = 0; i < rows.count; i++) {
    ON(c.isa, exchange_halves)(words, at(h->upper, rows.first + i, 0), at(h->lower, rows.first + i, 0),
                               at(joined, i, 0), at(joined, i, words));
  }
  multiply_by_queries(c, h->s, rows, joined);
  for (int64_t i = rows.first; i < rows.first + rows.count; i++) finish_point(c.isa, h->s, i, *at(h->lengths, i, 0));
}

static void screen_some_halves(context c, void *job, int64_t k) {
  const halves_job *h = (const halves_job *)job;
  const range rows = points_of_task(h->s, k);
  if (is_tiled(h->s)) screen_joined_halves(c, h, rows);
  else ON(c.isa, screen_upper_halves)(h, rows);
}

static double enter_screen_halves(call *c) {
  screen s;
  read_screen(c, &s);
  if (s.queries.columns % 2) refuse_range(c, "K", " must be even");
  halves_job job;
  job.s = &s;
  job.upper = plane_arg(c, "upper", s.keys.rows, s.queries.columns / 2);
  job.lower = plane_arg(c, "lower", s.keys.rows, s.queries.columns / 2);
  job.lengths = view_arg(c, "lengths", s.keys.rows, 2);
  if (reserve(c, 0)) run_screen(c->context, &s, screen_some_halves, &job);
  return 0;
}

EXPORT(screen_halves)

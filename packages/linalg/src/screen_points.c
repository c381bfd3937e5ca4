/* Screens points of doubles or floats where they lie. */
#define STRIDED_SINGLE
#include "strided/search/screen.h"

#define KERNELS "strided/kernels/screen-points.h"
#include "strided/shared/each-isa.h"

typedef struct {
  const screen *s;
  points X;
} points_job;

ALWAYS_INLINE float root_of(float square) { return (float)square_root((double)square); }

static void screen_each_point(int isa, const screen *s, points X, range rows) {
  for (int64_t i = rows.first; i < rows.first + rows.count; i++) {
    const line x = point(X, i);
    float square = 0;
    for (int64_t q = 0; q < s->queries.rows; q++)
      square = ON(isa, square_and_product)(X.coordinates, &x, at(s->queries, q, 0), at(s->keys, i, q));
    finish_point(isa, s, i, root_of(square));
  }
}

static void screen_points_by_tiles(context c, const screen *s, points X, range rows) {
  const int64_t K = X.coordinates;
  const int is_float = COMPACT || X.first.is_float;
  float *squares = take(&c, rows.count);
  const view near = is_float ? (view){(float *)point(X, rows.first).data, rows.count, K, X.first.step, 1}
                             : (view){take(&c, CONVERTED_FLOATS), rows.count, K, K, 1};
  for (int64_t i = 0; i < rows.count; i++) {
    squares[i] = is_float
                     ? ON(c.isa, dot)(K, at(near, i, 0), at(near, i, 0))
                     : ON(c.isa, square_and_copy)(K, (const double *)point(X, rows.first + i).data, at(near, i, 0));
  }
  multiply_by_queries(c, s, rows, near);
  for (int64_t i = 0; i < rows.count; i++) finish_point(c.isa, s, rows.first + i, root_of(squares[i]));
}

static void screen_some_points(context c, void *job, int64_t k) {
  const points_job *all = (const points_job *)job;
  const range rows = points_of_task(all->s, k);
  if (rows.count > 0 && is_tiled(all->s)) screen_points_by_tiles(c, all->s, all->X, rows);
  else screen_each_point(c.isa, all->s, all->X, rows);
}

static double enter_screen_points(call *c) {
  screen s;
  read_screen(c, &s);
  points_job job = {&s, points_view_arg(c, "points", s.keys.rows, s.queries.columns)};
  if (job.X.across != 1) refuse_range(c, "points", " must have contiguous rows");
  if (reserve(c, 0)) run_screen(c->context, &s, screen_some_points, &job);
  return 0;
}

EXPORT(screen_points)

/* What the two screens have in common. lib/bound.ts derives the keys, and lib/screen.ts lists the arguments. */
#ifndef STRIDED_SEARCH_SCREEN_H
#define STRIDED_SEARCH_SCREEN_H

#include "strided/private/arguments.h"

#include "strided/linalg/multiply/multiply.h"

typedef enum { EUCLIDEAN, COSINE, DOT } metric;

typedef struct {
  metric kind;
  float margin;
  view queries, terms, keys;
} screen;

#define KERNELS "strided/search/kernels/screen.h"
#include "strided/shared/each-isa.h"

/* From this many queries on, the multiply's tiles are faster than a dot product for each. */
#define TILED_QUERIES 6

/* The floats of a block of points that must be converted before the multiply can read them. */
#define CONVERTED_FLOATS (3 << 17)

static inline int is_tiled(const screen *s) {
  return s->queries.rows >= TILED_QUERIES && s->queries.columns <= CONVERTED_FLOATS / TILE_GRAIN;
}

/* The points in one task of a tiled screen. */
static inline int64_t tiled_points(const screen *s) {
  return min64(CONVERTED_FLOATS / s->queries.columns, TASK_COLUMNS);
}

/* Within these lengths, a key neither overflows nor underflows. */
ALWAYS_INLINE int is_moderate(float length) { return length >= 0x1p-40f && length <= 0x1p40f; }

/* Gives point i the keys with which it is measured for every query. */
static inline void admit_point(const screen *s, int64_t i) {
  for (int64_t q = 0; q <= s->queries.rows; q++) *at(s->keys, i, q) = -(float)from_bits(INFINITY_BITS);
}

/* Turns the products of point i, which left nothing out of it, into its keys. */
ALWAYS_INLINE void finish_point(int isa, const screen *s, int64_t i, float length) {
  float *keys = at(s->keys, i, 0);
  const int64_t count = s->queries.rows;
  if (!is_moderate(length)) {
    admit_point(s, i);
  } else if (count > 1) {
    keys[count] = (count < 4 ? write_keys_scalar : ON(isa, write_keys))(s, length, keys);
  } else {
    /* For one query, that call would take as long as the product. */
    keys[0] = keys_of_scalar(s, length, 0, *at(s->terms, 0, 0), keys[0]);
    keys[1] = keys[0] - *at(s->terms, 1, 0);
  }
}

/* The products of some points, which lie in the rows of a block, with every query. */
static inline void multiply_by_queries(context c, const screen *s, range rows, view block_of_points) {
  c.threads = 1;
  multiply(c, 1, block_of_points, transposed(s->queries), 0,
           block(s->keys, rows.first, 0, rows.count, s->queries.rows));
}

/* Runs a task for each block of a tiled screen, or for each part of any other. */
static inline void run_screen(context c, const screen *s, task *perform, void *job) {
  const double elements = (double)s->keys.rows * (double)s->queries.columns;
  if (elements * (double)(s->queries.rows + 2) < THREADED_PRODUCTS) c.threads = 1;
  run_tasks(c, is_tiled(s) ? divide_up(s->keys.rows, tiled_points(s)) : PARTS, perform, job);
}

static inline range points_of_task(const screen *s, int64_t k) {
  return part_of(s->keys.rows, is_tiled(s) ? divide_up(s->keys.rows, tiled_points(s)) : PARTS, k, 1);
}

static inline void read_screen(call *c, screen *s) {
  s->kind = (metric)option_arg(c, "metric", EUCLIDEAN, DOT);
  s->margin = (float)number_arg(c, "margin");
  s->queries = rows_view_arg(c, "queries", ANY, ANY);
  s->terms = rows_view_arg(c, "terms", 2, s->queries.rows);
  s->keys = rows_view_arg(c, "keys", ANY, s->queries.rows + 1);
  if (is_empty(s->queries) || is_empty(s->keys)) refuse_range(c, "queries and keys", " must not be empty");
}

#endif

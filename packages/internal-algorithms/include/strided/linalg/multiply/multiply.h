/* The matrix multiply, in which the factorizations spend their time. */
#ifndef STRIDED_LINALG_MULTIPLY_H
#define STRIDED_LINALG_MULTIPLY_H

#include "strided/linalg/basics/copy.h"
#include "strided/linalg/multiply/gemv.h"
#include "strided/linalg/multiply/tile.h"
#include "strided/shared/band.h"

/* C := alpha*A*B + beta*C, within the band that is written. A is passed beside it, as a view or in panels. */
typedef struct {
  view B, C;
  band written;
  real alpha, beta;
} product;

/* A, in panels of a tile's height. The one at row i starts at data + i*per_row, and its columns are `step` apart. */
typedef struct {
  const real *data;
  int64_t per_row, step;
} row_panels;

#define KERNELS "strided/linalg/multiply/kernels/multiply.h"
#include "strided/shared/each-isa.h"

/* Columns of A packed at a time, so that a tile's columns of B fill a third of the first-level cache. */
#define DEPTH 256

/* Columns of C in one task. Each task packs its own A, which costs a thirtieth of its time at half this width. */
#define TASK_COLUMNS 1024

/* Columns of B copied at a time, and the stride of their rows: an odd number of cache lines, to use every cache set. */
#define COPIED_COLUMNS 96
#define COPIED_STRIDE (COPIED_COLUMNS + PER_LINE)

ALWAYS_INLINE product product_block(const product *p, range rows, range columns) {
  return (product){columns_of(p->B, columns.first, columns.count),
                   block(p->C, rows.first, columns.first, rows.count, columns.count),
                   band_from(p->written, rows.first, columns.first), p->alpha, p->beta};
}

/* A tile reads B where it lies, unless its rows are so far apart that each would be a cache miss, time after time. */
static inline void multiply_by_packed(context c, const product *p, const real *packed) {
  const row_panels A = {packed, p->B.rows, 3 * ON(c.isa, lanes)};
  if (abs64(p->B.down) <= COPIED_STRIDE || p->C.rows <= 3 * ON(c.isa, lanes)) {
    ON(c.isa, multiply_panels)(p, &A);
    return;
  }
  real *room = take(&c, p->B.rows * COPIED_STRIDE);
  for (int64_t j = 0; j < p->C.columns; j += COPIED_COLUMNS) {
    product part = product_block(p, (range){0, p->C.rows}, (range){j, min64(p->C.columns - j, COPIED_COLUMNS)});
    if (!touches(part.written, part.C)) continue;
    const view near = {room, part.B.rows, part.B.columns, COPIED_STRIDE, 1};
    copy(c.isa, part.B, near);
    part.B = near;
    ON(c.isa, multiply_panels)(&part, &A);
  }
}

/* Up to this size on every side, packing takes longer than it saves. */
#define UNPACKED 32

/*
 * Whether tiles can read A where it lies, which they do in whole vectors. AVX2 and AVX-512 have tiles of one, two and
 * three vectors. The narrower sets have only the tallest, which would read past the last row, so they always pack.
 */
static inline int needs_no_packing(int isa, view A, view C) {
  const int64_t lanes = ON(isa, lanes);
  const int is_small = A.across <= UNPACKED && A.columns <= UNPACKED && C.columns <= UNPACKED;
  return ON(isa, is_wide) && is_small && A.down == 1 && A.across >= A.rows && (A.rows & (lanes - 1)) == 0;
}

/* A product whose rows of A fit the second-level cache, DEPTH columns at a time. */
SHARED void multiply_block(context c, view A, product *p) {
  const int64_t K = A.columns;
  if (needs_no_packing(c.isa, A, p->C)) {
    const row_panels in_place = {A.data, 1, A.across};
    ON(c.isa, multiply_panels)(p, &in_place);
    return;
  }
  const int64_t depth = K <= DEPTH ? K : divide_up(K, divide_up(K, DEPTH));
  const view B = p->B;
  real *packed = take(&c, ON(c.isa, block_rows) * depth);
  for (int64_t k = 0; k < K; k += depth, p->beta = 1) {
    p->B = rows_of(B, k, min64(K - k, depth));
    pack(c.isa, columns_of(A, k, p->B.rows), 3 * ON(c.isa, lanes), packed);
    multiply_by_packed(c, p, packed);
  }
}

typedef struct {
  view A;
  const product *whole;
  int64_t row_parts, column_parts;
} multiply_job;

SHARED void multiply_part(context c, void *job, int64_t k) {
  const multiply_job *m = (const multiply_job *)job;
  const range rows = part_of(m->whole->C.rows, m->row_parts, k % m->row_parts, 3 * ON(c.isa, lanes));
  const range columns = part_of(m->whole->C.columns, m->column_parts, k / m->row_parts, TILE_GRAIN);
  product part = product_block(m->whole, rows, columns);
  if (!is_empty(part.C) && touches(part.written, part.C))
    multiply_block(c, rows_of(m->A, rows.first, rows.count), &part);
}

SHARED void multiply_product(context c, view A, product *p) {
  if (is_empty(p->C)) return;
  ASSERT(A.rows == p->C.rows && A.columns == p->B.rows && p->B.columns == p->C.columns);
  /* C^T = B^T*A^T, so the columns of C can always be made to run through memory, and forward. */
  if (!runs_down(p->C)) {
    const view left = transposed(p->B);
    p->B = transposed(A);
    p->C = transposed(p->C);
    p->written = band_transposed(p->written);
    A = left;
  }
  if (covers(p->written, p->C)) {
    if (p->C.columns == 1) {
      gemv(c, p->alpha, A, p->B, p->beta, p->C);
      return;
    }
    if (p->C.down < 0) {
      A = upside_down(A);
      p->C = upside_down(p->C);
    }
  }
  if (A.across < 0 && p->B.down < 0) {
    A = mirrored(A);
    p->B = upside_down(p->B);
  }

  const int64_t M = p->C.rows;
  const int64_t N = p->C.columns;
  const int64_t most = ON(c.isa, block_rows);
  if (M <= most && N <= TASK_COLUMNS) {
    multiply_block(c, A, p);
    return;
  }
  multiply_job job = {A, p, divide_up(M, most), divide_up(N, TASK_COLUMNS)};
  run_tasks(for_products(c, (double)M * (double)N * (double)A.columns), job.row_parts * job.column_parts, multiply_part,
            &job);
}

/* C := alpha*A*B + beta*C */
ALWAYS_INLINE void multiply(context c, real alpha, view A, view B, real beta, view C) {
  product p = {B, C, WHOLE, alpha, beta};
  if (alpha == 0 || A.columns == 0) scale_output(c.isa, beta, C);
  else multiply_product(c, A, &p);
}

/* C := alpha*A*B + beta*C for the lower trapezoid of C alone, where A has columns. */
ALWAYS_INLINE void multiply_lower(context c, real alpha, view A, view B, real beta, view C) {
  product p = {B, C, LOWER_TRIANGLE, alpha, beta};
  multiply_product(c, A, &p);
}

/* Where a recursive algorithm cuts n > 8 columns in two: near the middle, at the edge of a tile. */
static inline int64_t split_point(int64_t n) { return n > 96 ? round_up(n / 2, TILE_GRAIN) : round_up(n / 2, 8); }

#endif

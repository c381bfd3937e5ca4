/*
 * Tall data, read a block of rows at a time. Each block is converted, scaled, centred and weighted in cache, so the
 * whole is never copied. lib/base/kernels/stream.ts describes the arguments.
 */
#ifndef STRIDED_STREAM_H
#define STRIDED_STREAM_H

#include "strided/private/arguments.h"

#include "strided/linalg/norms/fold.h"
#include "strided/shared/tasks.h"
#include "weights.h"

#define KERNELS "strided/kernels/prepare.h"
#include "strided/shared/each-isa.h"

/* The most rows that are prepared at once. */
#define PREPARED_ROWS 256

typedef struct {
  int64_t degree;
  double stretch;
  points X, Y;
  view centring, weights;
} stream;

/* The columns that stand for X: a column of ones if the degree is above 0, X itself, and its higher terms. */
static inline int64_t terms_in(const stream *s) { return s->X.coordinates + s->degree; }
static inline int64_t columns_in(const stream *s) { return terms_in(s) + s->Y.coordinates; }

/* Writes some rows, from row `first` on, to a matrix with contiguous rows. */
SHARED void prepare_rows(int isa, const stream *s, int64_t first, view to) {
  ASSERT(to.rows <= PREPARED_ROWS && to.across == 1);
  const int64_t N = s->X.coordinates;
  const int64_t S = s->Y.coordinates;
  const int is_weighted = s->weights.rows > 0;
  double roots[PREPARED_ROWS];
  for (int64_t i = 0; i < to.rows; i++) roots[i] = is_weighted ? square_root(*at(s->weights, first + i, 0)) : 1.0;

  if (N > 0) {
    const points X = some_points(s->X, first, to.rows);
    const view place = columns_of(to, s->degree > 0, N);
    ON(isa, prepare_points)(&X, &s->centring, roots, &place);
  }
  if (S > 0) {
    const points Y = some_points(s->Y, first, to.rows);
    const view centring = columns_of(s->centring, N, S);
    const view place = columns_of(to, terms_in(s), S);
    ON(isa, prepare_points)(&Y, &centring, roots, &place);
  }
  for (int64_t i = 0; i < to.rows && s->degree > 0; i++) *at(to, i, 0) = roots[i];
  for (int64_t i = 0; i < to.rows && s->stretch != 1.0; i++) *at(to, i, 1) *= s->stretch;
  /* Chebyshev's recurrence. */
  for (int64_t k = 2; k <= s->degree; k++) {
    for (int64_t i = 0; i < to.rows; i++) *at(to, i, k) = 2 * *at(to, i, 1) * *at(to, i, k - 1) - *at(to, i, k - 2);
  }
  /* A row without weight may hold anything, so it is cleared, and not multiplied. */
  for (int64_t i = 0; i < to.rows && is_weighted; i++) {
    for (int64_t k = 0; roots[i] == 0 && k < to.columns; k++) *at(to, i, k) = 0.0;
  }
}

/* A block of up to this many columns fits the second-level cache, and a thread's scratch. */
#define NARROW_COLUMNS 128

/* A part of fewer rows would not repay the merging of its result. */
#define LEAST_PART_ROWS 8192

/* The parts of the rows that go side by side. */
static inline int64_t stream_parts(const stream *s) {
  return COMPACT || columns_in(s) > NARROW_COLUMNS ? 1 : max64(min64(s->X.count / LEAST_PART_ROWS, PARTS), 1);
}

static inline void read_stream(call *c, stream *s) {
  s->degree = count_arg(c, "degree");
  s->stretch = number_arg(c, "stretch");
  s->X = points_view_arg(c, "X", ANY, ANY);
  s->Y = points_view_arg(c, "Y", s->X.count, ANY);
  const int64_t N = s->X.coordinates;
  s->centring = rows_view_arg(c, "centring", 2, N + s->Y.coordinates);
  s->weights = weights_arg(c, s->X.count);
  if ((s->X.first.data && s->X.across != 1) || (s->Y.first.data && s->Y.across != 1))
    refuse_range(c, "X and Y", " must have contiguous rows");
  if ((s->degree > 1 || s->stretch != 1.0) && (N != 1 || s->degree == 0))
    refuse_range(c, "X", " must be one column of a polynomial");
  if (terms_in(s) == 0) refuse_range(c, "X", " must have a column");
}

#endif

/* The search stays on one thread: it may end at any moment, and starting a thread takes longer than most searches. */
#include "strided/shared/access.h"
#include "strided/shared/context.h"

/* Vectors that share one test. Eight keep the loop bound by its loads. */
#define GROUP 8

/* A line shorter than this is not worth a loop of its own. */
#define SHORT 8

/* How fast bands grow. The columns of a lower band would be too short to stream from memory. */
#define BAND 8192

#define KERNELS "strided/kernels/iladlr.h"
#include "strided/shared/each-isa.h"

/* The last non-zero row in [top, end), or top - 1, walking along rows. */
static int64_t by_rows(int isa, view A, int64_t top, int64_t end) {
  int64_t row = end - 1;
  while (row >= top && ON(isa, last_non_zero)(A.columns, at(A, row, 0), A.across) < 0) row--;
  return row;
}

/* The last non-zero row, walking up columns. Each find raises `top`, so later columns are searched only below it. */
static int64_t by_columns(int isa, view A, int64_t top, int64_t end) {
  for (; A.columns > 0 && end - top >= SHORT; A.columns--)
    top += ON(isa, last_non_zero)(end - top, at(A, top, A.columns - 1), A.down) + 1;
  return A.columns > 0 ? by_rows(isa, A, top, end) : top - 1;
}

static int64_t run_iladlr(context c, view A) {
  if (is_empty(A)) return -1;
  /* The order of the columns is free. With both strides of one sign, the search moves one way through memory. */
  if ((A.down < 0) != (A.across < 0)) A = mirrored(A);
  if (A.down == A.columns * A.across) {
    /* Rows without gaps are one line. */
    const int64_t last = ON(c.isa, last_non_zero)(A.rows * A.columns, A.data, A.across);
    return last < 0 ? -1 : last / A.columns;
  }
  if (A.rows < SHORT || (A.columns >= SHORT && !runs_down(A))) return by_rows(c.isa, A, 0, A.rows);
  /* Bands of growing height, from the bottom, keep a low answer from costing a walk over the whole matrix. */
  for (int64_t end = A.rows, height = 1; end > 0; end -= height, height *= BAND) {
    const int64_t top = max64(end - height, 0);
    const int64_t row = by_columns(c.isa, A, top, end);
    if (row >= top) return row;
  }
  return -1;
}

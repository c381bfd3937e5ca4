/* Stride arithmetic: from BLAS's arguments to a view, and from a view to the one that is fastest to walk. */
#ifndef STRIDED_SHARED_STRIDES_H
#define STRIDED_SHARED_STRIDES_H

#include "strided/shared/options.h"
#include "strided/shared/scalar.h"

/* Where a vector starts in the main form: BLAS walks a negative stride from the far end. */
static inline int64_t start_of(int64_t N, int64_t stride) { return stride < 0 && N > 1 ? (1 - N) * stride : 0; }

/* The offset of the element with the lowest address, from which a dimension can be walked forward. */
static inline int64_t low_end(int64_t N, int64_t stride) { return -start_of(N, stride); }

static inline int is_order(strided_order order) { return order == STRIDED_ROW_MAJOR || order == STRIDED_COLUMN_MAJOR; }
static inline int64_t stride1_of(strided_order order, int64_t LDA) { return order == STRIDED_ROW_MAJOR ? LDA : 1; }
static inline int64_t stride2_of(strided_order order, int64_t LDA) { return order == STRIDED_ROW_MAJOR ? 1 : LDA; }

/* Whether the elements of a column lie closer together than those of a row, so that the inner loop should run down it. */
static inline int runs_down(int64_t M, int64_t N, int64_t stride1, int64_t stride2) {
  return N == 1 || (M > 1 && abs64(stride1) <= abs64(stride2));
}

/* `count` lines of `length` elements: element i of line j is at start + i*step + j*gap. */
typedef struct {
  int64_t length, count, step, gap, start;
} lines;

/* The columns of a matrix, turned to run forward. */
static inline lines columns_of(int64_t M, int64_t N, int64_t stride1, int64_t stride2) {
  const lines columns = {M, N, abs64(stride1), abs64(stride2), low_end(M, stride1) + low_end(N, stride2)};
  return columns;
}

static inline lines transposed(lines view) {
  const lines turned = {view.count, view.length, view.gap, view.step, view.start};
  return turned;
}

/* A matrix in memory order, for work whose order does not matter. Without gaps it is one line. */
static inline lines in_memory_order(int64_t M, int64_t N, int64_t stride1, int64_t stride2) {
  lines view = columns_of(M, N, stride1, stride2);
  if (!runs_down(M, N, stride1, stride2)) view = transposed(view);
  if (view.gap == view.length * view.step) {
    view.length *= view.count;
    view.count = 1;
  }
  return view;
}

#endif

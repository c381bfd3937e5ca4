/* The part of a view that an operation writes: all of it, or a triangle, which blocks of the view may cut anywhere. */
#ifndef STRIDED_SHARED_BAND_H
#define STRIDED_SHARED_BAND_H

#include "strided/shared/view.h"

/* The elements (i, j) with low <= i - j <= high. */
typedef struct {
  int64_t low, high;
} band;

#define FAR ((int64_t)1 << 60)
#define WHOLE ((band){-FAR, FAR})
#define LOWER_TRIANGLE ((band){0, FAR})

ALWAYS_INLINE band band_transposed(band b) { return (band){-b.high, -b.low}; }

/* A band as it is seen in the reverse of A. */
ALWAYS_INLINE band band_reversed(band b, view A) {
  return (band){A.rows - A.columns - b.high, A.rows - A.columns - b.low};
}

/* A band as it is seen from the block that starts at (i, j). */
ALWAYS_INLINE band band_from(band b, int64_t i, int64_t j) { return (band){b.low - i + j, b.high - i + j}; }

ALWAYS_INLINE int covers(band b, view A) { return b.low <= 1 - A.columns && b.high >= A.rows - 1; }
ALWAYS_INLINE int touches(band b, view A) { return b.low <= A.rows - 1 && b.high >= 1 - A.columns; }

/* The rows of column j that lie in the band. The count is not positive if there are none. */
ALWAYS_INLINE range rows_in(band b, view A, int64_t j) {
  const int64_t first = max64(b.low + j, 0);
  return (range){first, min64(b.high + j + 1, A.rows) - first};
}

#endif

/* The operands that are not doubles. */
#ifndef STRIDED_SHARED_OPERANDS_H
#define STRIDED_SHARED_OPERANDS_H

#include "strided/shared/view.h"

/* A line of doubles or floats, which is only read. */
typedef struct {
  const void *data;
  int64_t step;
  int is_float;
} line;

/* The rest of a line, from element i on. */
ALWAYS_INLINE line skip(line x, int64_t i) {
  x.data = (const char *)x.data + i * x.step * (x.is_float ? 4 : 8);
  return x;
}

ALWAYS_INLINE double element(line x, int64_t i) {
  return x.is_float ? (double)*(const float *)skip(x, i).data : *(const double *)skip(x, i).data;
}

ALWAYS_INLINE line column_line(view x) { return (line){x.data, x.down, PER_DOUBLE > 1}; }

/* A matrix of doubles or floats with one point in each row. */
typedef struct {
  line first; /* The first coordinate of each point. */
  int64_t count, coordinates, across;
} points;

ALWAYS_INLINE line point(points X, int64_t i) { return (line){skip(X.first, i).data, X.across, X.first.is_float}; }
ALWAYS_INLINE points points_of(view X) { return (points){column_line(X), X.rows, X.columns, X.across}; }

static inline points some_points(points X, int64_t first, int64_t count) {
  return (points){skip(X.first, first), count, X.coordinates, X.across};
}

/* A caller's IPIV. Another thread may change it, so each element is read once, and checked before it is an index. */
typedef struct {
  volatile int32_t *data;
  int64_t step;
} pivot_vector;

#endif

/* The first step of a merge in divide and conquer: it sets aside the values and vectors that the merge leaves alone. */
#ifndef STRIDED_LINALG_DEFLATION_H
#define STRIDED_LINALG_DEFLATION_H

#include "strided/linalg/spectral/order.h"
#include "strided/linalg/spectral/rotation.h"

/* A change of this size in a working copy is a rounding error. */
#define DEFLATION_TOLERANCE (4 * DBL_EPSILON)

/*
 * Two halves that have been solved, and the vector z that couples them. For eigenvalues the whole is diag(d) + z*z^T.
 * For singular values it is diag(d) with z for its row `split - 1`, where d is zero.
 */
typedef struct {
  int64_t n, split;
  double *d, *z;
  /* The eigenvectors or right singular vectors, and the left ones, which have no rows in an eigenproblem. */
  view V, U;
} halves;

/* The rows in which a vector may be non-zero. The multiply skips the others. */
enum { TOP_ROWS, ALL_ROWS, BOTTOM_ROWS };

/*
 * Puts first in `order` the columns that take part in the merge, by ascending d, and gives their number. The others
 * follow. A column is left out if its z is negligible, or can be rotated into that of an equal d.
 */
static inline int64_t deflate(context c, const halves *h, int64_t *order, int64_t *support) {
  const int is_svd = h->U.rows > 0;
  double *d = h->d;
  double *z = h->z;
  int64_t *sorted = take_indices(&c, h->n);
  for (int64_t i = 0; i < h->n; i++) support[i] = i < h->split ? TOP_ROWS : BOTTOM_ROWS;
  /* The column of the coupling row must come before any other zero. */
  if (is_svd) d[h->split - 1] = -1.0;
  sort_indices(h->n, d, 1.0, sorted);

  int64_t kept = 0;
  if (is_svd) {
    const int64_t first = sorted[0];
    d[first] = 0.0;
    if (absolute(z[first]) < DEFLATION_TOLERANCE) z[first] = DEFLATION_TOLERANCE;
    support[first] = ALL_ROWS;
    order[kept++] = first;
  }
  const double effect = is_svd ? 1.0 : square_root(ON(c.isa, dot)(h->n, z, z));
  int64_t end = h->n;
  for (int64_t k = is_svd; k < h->n; k++) {
    const int64_t i = sorted[k];
    if (absolute(z[i]) * effect <= DEFLATION_TOLERANCE) {
      order[--end] = i;
    } else if (kept > is_svd && d[i] - d[order[kept - 1]] <= DEFLATION_TOLERANCE) {
      const int64_t equal = order[kept - 1];
      const rotation r = make_rotation(z[equal], z[i]);
      z[equal] = r.length;
      rotate_columns(c.isa, h->V, equal, i, r);
      rotate_columns(c.isa, h->U, equal, i, r);
      if (support[equal] != support[i]) support[equal] = ALL_ROWS;
      order[--end] = i;
    } else {
      order[kept++] = i;
    }
  }
  /* The poles must differ, also from the one at zero. */
  if (is_svd && kept > 1) d[order[1]] = max_abs(d[order[1]], DEFLATION_TOLERANCE / 2);
  return kept;
}

#endif

/* The singular values of an upper bidiagonal matrix, by Golub and Kahan's implicit QR iteration. */
#ifndef STRIDED_LINALG_BIDIAGONAL_QR_H
#define STRIDED_LINALG_BIDIAGONAL_QR_H

#include "strided/linalg/spectral/rotation.h"

/* With d[k] zero, rotations from the left move the rest of row k along, and off the end. */
static inline void empty_row(int isa, double *d, double *e, int64_t k, int64_t last, view U) {
  double stray = e[k];
  e[k] = 0.0;
  for (int64_t j = k + 1; j <= last; j++) {
    const rotation r = make_rotation(d[j], stray);
    d[j] = r.length;
    rotate_columns(isa, U, j, k, r);
    if (j == last) break;
    stray = -r.sine * e[j];
    e[j] *= r.cosine;
  }
}

/* With d[last] zero or absent, rotations from the right move the rest of that column up, and off the top. */
SHARED void empty_column(int isa, double *d, double *e, int64_t first, int64_t last, view V) {
  double stray = e[last - 1];
  e[last - 1] = 0.0;
  for (int64_t j = last - 1; j >= first; j--) {
    const rotation r = make_rotation(d[j], stray);
    d[j] = r.length;
    rotate_columns(isa, V, j, last, r);
    if (j == first) break;
    stray = -r.sine * e[j - 1];
    e[j - 1] *= r.cosine;
  }
}

/* One shifted QR step on B^T*B, which is never formed. A bulge goes down, on each side of the diagonal in turn. */
static inline void bidiagonal_sweep(int isa, double *d, double *e, int64_t first, int64_t last, view U, view V) {
  const double above = last - 1 > first ? e[last - 2] : 0.0;
  const double shift = wilkinson_shift(d[last - 1] * d[last - 1] + above * above, d[last - 1] * e[last - 1],
                                       d[last] * d[last] + e[last - 1] * e[last - 1]);
  double x = d[first] * d[first] - shift;
  double bulge = d[first] * e[first];
  for (int64_t k = first; k < last; k++) {
    const rotation right = make_quick_rotation(x, bulge);
    if (k > first) e[k - 1] = right.length;
    const double corner = right.cosine * e[k] - right.sine * d[k];
    const double next = right.cosine * d[k + 1];

    const rotation left = make_quick_rotation(right.cosine * d[k] + right.sine * e[k], right.sine * d[k + 1]);
    d[k] = left.length;
    d[k + 1] = left.cosine * next - left.sine * corner;
    x = left.cosine * corner + left.sine * next;
    if (k + 1 < last) {
      bulge = left.sine * e[k + 1];
      e[k + 1] *= left.cosine;
    }
    rotate_columns(isa, V, k, k + 1, right);
    rotate_columns(isa, U, k, k + 1, left);
  }
  e[last - 1] = x;
}

/* Leaves the singular values in d, in any order, and multiplies U and V by the vectors. Gives 1 at its cap. */
SHARED int64_t bidiagonal_qr(int isa, int64_t n, double *d, double *e, view U, view V) {
  int64_t sweeps = 0;
  for (int64_t last = n - 1; last > 0;) {
    int64_t first = last;
    while (first > 0 && !is_negligible(d, e, first - 1)) first--;
    if (first > 0) e[first - 1] = 0.0;
    if (first == last) {
      last--;
      continue;
    }
    if (++sweeps > MOST_SWEEPS * n) return 1;

    /* A sweep cannot pass a zero on the diagonal. */
    int64_t zero = last;
    while (zero >= first && absolute(d[zero]) > DBL_EPSILON / 2) zero--;
    if (zero >= first) d[zero] = 0.0;
    if (zero < first) bidiagonal_sweep(isa, d, e, first, last, U, V);
    else if (zero < last) empty_row(isa, d, e, zero, last, U);
    else empty_column(isa, d, e, first, last, V);
  }
  for (int64_t j = 0; j < n; j++) {
    if (d[j] < 0.0) scale(-1.0, columns_of(V, j, 1));
    d[j] = absolute(d[j]);
  }
  return 0;
}

#endif

/* The eigenvalues of a symmetric tridiagonal matrix, by the implicit QR iteration with Wilkinson's shift. */
#ifndef STRIDED_LINALG_TRIDIAGONAL_QR_H
#define STRIDED_LINALG_TRIDIAGONAL_QR_H

#include "strided/linalg/spectral/rotation.h"

/* The first rotation is that of the shifted matrix. It makes a bulge, which the others chase off the bottom. */
static inline void tridiagonal_sweep(int isa, double *d, double *e, int64_t first, int64_t last, view Q) {
  double x = d[first] - wilkinson_shift(d[last - 1], e[last - 1], d[last]);
  double bulge = e[first];
  for (int64_t k = first; k < last; k++) {
    const rotation r = make_quick_rotation(x, bulge);
    if (k > first) e[k - 1] = r.length;
    const double t = r.sine * (d[k + 1] - d[k]) + 2 * r.cosine * e[k];
    d[k] += r.sine * t;
    d[k + 1] -= r.sine * t;
    x = r.cosine * t - e[k];
    if (k + 1 < last) {
      bulge = r.sine * e[k + 1];
      e[k + 1] *= r.cosine;
    }
    rotate_columns(isa, Q, k, k + 1, r);
  }
  e[last - 1] = x;
}

/* Leaves the eigenvalues in d, in any order, and multiplies Q by the eigenvectors. Gives 1 if it reaches its cap. */
SHARED int64_t tridiagonal_qr(int isa, int64_t n, double *d, double *e, view Q) {
  int64_t sweeps = 0;
  for (int64_t last = n - 1; last > 0;) {
    int64_t first = last;
    while (first > 0 && !is_negligible(d, e, first - 1)) first--;
    if (first > 0) e[first - 1] = 0.0;
    if (first == last) last--;
    else if (++sweeps > MOST_SWEEPS * n) return 1;
    else tridiagonal_sweep(isa, d, e, first, last, Q);
  }
  return 0;
}

#endif

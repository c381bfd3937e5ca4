/* The pieces of Francis's implicit QR step with two shifts, on a Hessenberg working copy. */
#ifndef STRIDED_LINALG_BULGE_H
#define STRIDED_LINALG_BULGE_H

#include "strided/linalg/spectral/working-copy.h"

/* H goes to real Schur form, and Z is multiplied by the transformations. If Z has no rows, only the values matter. */
typedef struct {
  view H, Z;
} schur;

/* Two shifts: the eigenvalues of [a b; c d], of which only the product b*c matters. */
typedef struct {
  double a, d, bc;
} shift_pair;

/* A reflection of two or three rows from `place` on. Its vector is [1; second; third]. */
typedef struct {
  double tau, second, third;
  int32_t place, size;
} bulge_step;

#define KERNELS "strided/linalg/eigenvalues/kernels/bulge.h"
#include "strided/shared/each-isa.h"

static inline shift_pair shifts_of_block(view H, int64_t j) {
  return (shift_pair){*at(H, j, j), *at(H, j + 1, j + 1), *at(H, j, j + 1) * *at(H, j + 1, j)};
}

/* The square of half the difference of the two eigenvalues, which is negative for a complex pair. */
static inline double discriminant(shift_pair s) { return (s.a - s.d) / 2 * ((s.a - s.d) / 2) + s.bc; }

/* For real eigenvalues, how far the one that is further from d lies from it. */
static inline double farther_offset(shift_pair s) {
  return (s.a - s.d) / 2 + with_sign_of(s.a - s.d, square_root(discriminant(s)));
}

/* Shifts that have nothing to do with the eigenvalues. They end a cycle, such as a permutation matrix falls into. */
static inline shift_pair exceptional_shifts(view H, int64_t last, int64_t turn) {
  const double size = absolute(*at(H, last, last - 1)) + absolute(*at(H, last - 1, last - 2));
  const double centre = *at(H, last, last) + size * (0.8 - 0.3 * (double)(turn % 5));
  return (shift_pair){centre, centre, -0.4 * size * size};
}

/*
 * Finds the first row of the unreduced block that ends at `last`.
 * A subdiagonal element up to `least` counts as zero.
 */
static inline int64_t start_of_block(view H, int64_t last, double least) {
  for (int64_t k = last; k > 0; k--) {
    const double diagonal_size = absolute(*at(H, k - 1, k - 1)) + absolute(*at(H, k, k));
    if (absolute(*at(H, k, k - 1)) <= max_abs(least, DBL_EPSILON * diagonal_size)) {
      *at(H, k, k - 1) = 0.0;
      return k;
    }
  }
  return 0;
}

/* The reflection that takes (x, y, z) to (beta, 0, 0). It leaves beta in x. */
ALWAYS_INLINE void make_step(double *x, double y, double z, bulge_step *h) {
  const double size = absolute(*x) + absolute(y) + absolute(z);
  h->tau = 0.0;
  h->second = 0.0;
  h->third = 0.0;
  if (y == 0.0 && z == 0.0) return;
  const double factor = size < NEGLIGIBLE ? unit_scale(size) : 1.0;
  const double a = *x * factor;
  const double b = y * factor;
  const double c = z * factor;
  const double beta = -with_sign_of(a, square_root(a * a + b * b + c * c));
  h->tau = (beta - a) / beta;
  h->second = b / (a - beta);
  h->third = c / (a - beta);
  *x = beta / factor;
}

/*
 * Step k of a sweep over the block from row `first` to `last`. The first step makes a bulge, and each later one moves
 * it down a row. It changes only the rows and columns of H that lie in `reach`.
 */
SHARED void chase(int isa, const view *matrix, int64_t first, int64_t last, const shift_pair *s, int64_t k, range reach,
                  bulge_step *h) {
  const view H = *matrix;
  const int64_t size = min64(last - k + 1, 3);
  h->place = (int32_t)k;
  h->size = (int32_t)size;
  if (k == first) {
    /* This is the first column of (H - s1*I)*(H - s2*I). */
    const double corner = *at(H, k, k);
    const double below = *at(H, k + 1, k);
    double x = (corner - s->a) * (corner - s->d) - s->bc + *at(H, k, k + 1) * below;
    make_step(&x, below * ((corner - s->a) + (*at(H, k + 1, k + 1) - s->d)), below * *at(H, k + 2, k + 1), h);
  } else {
    double *bulge = at(H, k, k - 1);
    make_step(bulge, bulge[1], size == 3 ? bulge[2] : 0.0, h);
    bulge[1] = 0.0;
    bulge[size - 1] = 0.0;
  }

  const bulge_step step = *h;
  for (int64_t j = k; j < reach.first + reach.count; j++) {
    double *x = at(H, k, j);
    const double w = step.tau * (x[0] + step.second * x[1] + step.third * x[size - 1]);
    x[size - 1] -= step.third * w;
    x[1] -= step.second * w;
    x[0] -= w;
  }
  ON(isa, reflect_three)(h, 1, at(H, reach.first, 0), min64(k + 3, last) + 1 - reach.first, H.across);
}

/* The rows and columns that a transformation of one block must reach. */
static inline range reach_of(const schur *s, int64_t first, int64_t last) {
  return s->Z.rows > 0 ? (range){0, s->H.rows} : (range){first, last - first + 1};
}

#endif

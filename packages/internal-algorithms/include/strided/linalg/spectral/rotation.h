/* Plane rotations, for the elements of a working copy. */
#ifndef STRIDED_LINALG_ROTATION_H
#define STRIDED_LINALG_ROTATION_H

#include "strided/linalg/basics/lines.h"

typedef struct {
  double cosine, sine, length;
} rotation;

/* A smaller sum of squares may have lost digits to underflow. */
#define LEAST_SQUARE 0x1p-960

/* The rotation that takes (f, g) to (length, 0). If their squares underflow, g is negligible, and is dropped. */
ALWAYS_INLINE rotation make_rotation(double f, double g) {
  const double square = f * f + g * g;
  if (square < LEAST_SQUARE) return (rotation){1.0, 0.0, f};
  const double length = square_root(square);
  return (rotation){f / length, g / length, length};
}

/*
 * The same with one more rounding. Each rotation of a sweep waits for the one before it, and here the division does not
 * wait for the root, which gains a fifth.
 */
ALWAYS_INLINE rotation make_quick_rotation(double f, double g) {
  const double square = f * f + g * g;
  if (square < LEAST_SQUARE) return make_rotation(f, g);
  const double length = square_root(square);
  const double inverse = 1.0 / square;
  return (rotation){f * inverse * length, g * inverse * length, length};
}

/* Columns j and k of A become [a_j a_k]*[c -s; s c]. An A without rows stands for vectors that nobody wants. */
ALWAYS_INLINE void rotate_columns(int isa, view A, int64_t j, int64_t k, rotation r) {
  if (A.rows == 0) return;
  if (A.down == 1) {
    ON(isa, rotate_lines)(A.rows, at(A, 0, j), at(A, 0, k), r.cosine, r.sine);
    return;
  }
  for (int64_t i = 0; i < A.rows; i++) {
    const double x = *at(A, i, j);
    const double y = *at(A, i, k);
    *at(A, i, j) = r.cosine * x + r.sine * y;
    *at(A, i, k) = r.cosine * y - r.sine * x;
  }
}

/* The eigenvalue of [a b; b d] that is nearer to d, for a b that is not zero. */
static inline double wilkinson_shift(double a, double b, double d) {
  const double half = (a - d) / 2;
  const double root = square_root(half * half + b * b);
  return d - b * b / (half < 0.0 ? half - root : half + root);
}

/*
 * Whether e[k] is a rounding error, of the working copy or of its neighbours.
 * A shift could not resolve a smaller one.
 */
static inline int is_negligible(const double *d, const double *e, int64_t k) {
  return absolute(e[k]) <= DBL_EPSILON * (0.5 + absolute(d[k]) + absolute(d[k + 1]));
}

/* An implicit QR iteration gives up after this many sweeps for each value. It takes about two. */
#define MOST_SWEEPS 40

#endif

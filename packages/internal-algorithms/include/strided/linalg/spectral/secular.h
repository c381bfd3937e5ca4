/*
 * The secular equation, 1 + sum of z_i^2/(delta_i - x) = 0. Its roots are the eigenvalues of diag(delta) + z*z^T.
 * Li, "Solving secular equations stably and efficiently", LAPACK Working Note 89.
 */
#ifndef STRIDED_LINALG_SECULAR_H
#define STRIDED_LINALG_SECULAR_H

#include "strided/shared/access.h"

/* delta_i is pole i, or its square for singular values. The poles ascend, and no z_i is zero. */
typedef struct {
  int64_t count;
  double *poles, *z;
  int squared;
} secular;

/* A root is held as an offset from the delta of its nearest pole, so its distance from each keeps every digit. */
typedef struct {
  double origin, offset;
} secular_root;

typedef struct {
  double value, slope;
} secular_sum;

/* delta_i less the delta of another pole. */
ALWAYS_INLINE double gap(const secular *s, int64_t i, double origin) {
  const double difference = s->poles[i] - origin;
  return s->squared ? difference * (s->poles[i] + origin) : difference;
}

#define KERNELS "strided/linalg/spectral/kernels/secular.h"
#include "strided/shared/each-isa.h"

/* It takes about four. Were every step a bisection, this many would still reach the smallest offset. */
#define MOST_SECULAR_STEPS 600

/* The function at a point, with the terms on each side of the origin apart. */
typedef struct {
  secular_sum below, above;
  double value, rounding;
} secular_value;

static inline void evaluate(int isa, const secular *s, int64_t origin, double offset, secular_value *f) {
  const secular_root x = {s->poles[origin], offset};
  const double own = -s->z[origin] * s->z[origin] / offset;
  ON(isa, secular_terms)(s, 0, origin, x, &f->below);
  ON(isa, secular_terms)(s, origin + 1, s->count, x, &f->above);
  f->value = 1.0 + f->below.value + f->above.value + own;
  f->rounding = 2 * DBL_EPSILON * (1.0 - f->below.value + f->above.value + absolute(own));
}

/*
 * The root of the model c - p/x + q/(g - x), which has the function's value and slope at `offset`. Its poles are the
 * origin and `other`. With `shares`, the origin stands for all the poles behind it; otherwise for itself alone.
 */
static inline double model_root(const secular *s, int64_t origin, int64_t other, double offset, const secular_value *f,
                                int shares) {
  const double g = gap(s, other, s->poles[origin]);
  const double ahead = other > origin ? f->above.slope : f->below.slope;
  const double behind = other > origin ? f->below.slope : f->above.slope;
  const double near_slope = shares ? behind : 0.0;
  const double far_slope = shares ? ahead : ahead + behind;
  const double p = s->z[origin] * s->z[origin] + offset * offset * near_slope;
  const double rest = 1.0 + f->below.value + f->above.value + offset * near_slope;
  const double c = rest - (g - offset) * far_slope;

  /* c*x^2 - a*x + b = 0. The last root lies beyond both poles, and any other between them. */
  /*
   * The model has q = (g - offset)^2*far_slope, and a = c*g + p + q. The terms in far_slope are joined here, since they
   * cancel where a pole lies just behind.
   */
  const double a = rest * g + p - (g - offset) * offset * far_slope;
  const double b = p * g;
  const double size = square_root(absolute(a * a - 4 * b * c));
  const double root = g < 0.0 && offset > 0.0 ? size : -size;
  return a * root > 0.0 ? (a + root) / (2 * c) : 2 * b / (a - root);
}

/* Finds root j, which lies above pole j. Gives 1 if it reaches its cap. */
SHARED int64_t solve_secular(int isa, const secular *s, int64_t j, double sum_of_weights, secular_root *root) {
  const int is_last = j == s->count - 1;
  int64_t origin = j;
  int64_t other = is_last ? j - 1 : j + 1;
  /* The root stays between `low` and `high`, and a step that would leave them is a bisection. */
  double low = 0.0;
  double high = is_last ? 2 * sum_of_weights : gap(s, j + 1, s->poles[j]);
  double offset = high / 2;
  *root = (secular_root){s->poles[j], offset};
  if (s->count == 1) return 0;

  secular_value f;
  evaluate(isa, s, origin, offset, &f);
  if (!is_last && f.value < 0.0) {
    /* The root is in the upper half of its interval. */
    origin = j + 1;
    other = j;
    low = -high;
    high = 0.0;
    offset = -offset;
    evaluate(isa, s, origin, offset, &f);
  }
  int shares = 0;
  for (int step = 0; absolute(f.value) > f.rounding; step++) {
    if (step == MOST_SECULAR_STEPS) return 1;
    if (f.value < 0.0) low = offset;
    else high = offset;
    double next = model_root(s, origin, other, offset, &f, shares);
    if (absolute(next - offset) <= DBL_EPSILON * absolute(offset)) break;
    if (!(next > low && next < high)) next = (low + high) / 2;
    if (next == low || next == high) break;

    const double before = f.value;
    offset = next;
    evaluate(isa, s, origin, offset, &f);
    /* Where one model gains little, the other gains much. */
    if (f.value * before > 0.0 && absolute(f.value) > absolute(before) / 10) shares = !shares;
  }
  *root = (secular_root){s->poles[origin], offset};
  return 0;
}

/*
 * Replaces z by the one for which the computed roots are exact, by Löwner's formula. That makes the vectors orthogonal,
 * however close the roots are.
 */
static inline void fit_z_to_roots(int isa, const secular *s, const secular_root *roots, double *products) {
  for (int64_t i = 0; i < s->count; i++) products[i] = gap(s, i, roots[i].origin) - roots[i].offset;
  for (int64_t j = 0; j < s->count; j++) {
    ON(isa, lowner_factors)(s, 0, j, roots[j], s->poles[j], products);
    ON(isa, lowner_factors)(s, j + 1, s->count, roots[j], s->poles[j], products);
  }
  for (int64_t i = 0; i < s->count; i++) s->z[i] = with_sign_of(s->z[i], square_root(absolute(products[i])));
}

#endif

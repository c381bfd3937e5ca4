/* Folds a line of terms into one number. The norms and the distances are built on this. */
#ifndef STRIDED_LINALG_FOLD_H
#define STRIDED_LINALG_FOLD_H

#include "strided/shared/access.h"
#include "strided/shared/operands.h"

typedef enum { LARGEST, ABSOLUTE_SUM, SUM_OF_SQUARES, SUM_OF_PRODUCTS } fold_kind;

/* Term i is scale*x[i], or scale*(x[i] - y[i]) if `subtracts` is set. In a sum of products it is x[i]*y[i]. */
typedef struct {
  line x, y;
  int subtracts;
  double scale;
} terms;

ALWAYS_INLINE terms terms_of(const double *x, int64_t step, double scale) {
  return (terms){{x, step, 0}, {x, step, 0}, 0, scale};
}

ALWAYS_INLINE terms later_terms(terms t, int64_t i) {
  return (terms){skip(t.x, i), skip(t.y, i), t.subtracts, t.scale};
}

/* Whether a plain sum of squares can be trusted. Underflow loses less than 2^-1039 over 2^36 terms. */
static inline int is_trusted(double sum) { return sum > 1e-270 && sum <= DBL_MAX; }

/* The exact factor that brings the squares of an untrusted sum into range. */
static inline double scale_for(double sum) { return sum < 1.0 ? 0x1p600 : 0x1p-600; }

#define KERNELS "strided/linalg/norms/kernels/fold.h"
#include "strided/shared/each-isa.h"

#endif

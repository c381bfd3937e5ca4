#include "strided/linalg/reflections/qr.h"
#include "strided/shared/options.h"

typedef struct {
  view A;
  view TAU;
} dgeqrf_arguments;

static inline int64_t dgeqrf_workspace(const dgeqrf_arguments *a) {
  return round_up(a->TAU.rows, LINE) + qr_workspace(a->A);
}

static inline int64_t run_dgeqrf(context c, const dgeqrf_arguments *a) {
  const view tau = dense(take_workspace(&c, a->TAU.rows), a->TAU.rows, 1);
  /* Scaling A scales R, and changes no reflection. */
  const double factor = safe_scale(largest_of(c, a->A));
  scale(factor, a->A);
  qr(c, a->A, tau.data);
  for (int64_t i = 0; factor != 1.0 && i < tau.rows; i++) scale(1.0 / factor, block(a->A, i, i, 1, a->A.columns - i));
  copy_vector(tau, a->TAU);
  return 0;
}

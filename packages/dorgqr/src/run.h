#include "strided/linalg/reflections/form-q.h"
#include "strided/shared/options.h"

typedef struct {
  view A;
  view TAU;
} dorgqr_arguments;

static inline int64_t dorgqr_workspace(const dorgqr_arguments *a) {
  return round_up(a->TAU.rows, LINE) + qr_workspace(a->A);
}

static inline int64_t run_dorgqr(context c, const dorgqr_arguments *a) {
  const view tau = dense(take_workspace(&c, a->TAU.rows), a->TAU.rows, 1);
  copy_vector(a->TAU, tau);
  form_q(c, a->A, tau.data, tau.rows);
  return 0;
}

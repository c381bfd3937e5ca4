#include "strided/linalg/basics/assign.h"

static inline void run_dscal(context c, double alpha, view x) {
  run_assignment(c, ON(c.isa, assign_multiple), assign_multiple_scalar, alpha, x, x);
}

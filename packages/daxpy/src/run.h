#include "strided/linalg/basics/assign.h"

static inline void run_daxpy(context c, double alpha, view x, view y) {
  if (alpha != 0) run_assignment(c, ON(c.isa, add_multiple), add_multiple_scalar, alpha, x, y);
}

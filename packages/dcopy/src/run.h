#include "strided/linalg/basics/assign.h"

static inline void run_dcopy(context c, view x, view y) {
  /* A streaming store faults unless it is aligned, and a buffer from outside V8 may start at any byte. */
  const int streams = !COMPACT && 2 * y.rows > STREAMED && (uintptr_t)y.data % sizeof(double) == 0;
  run_assignment(c, streams ? ON(c.isa, assign_past_cache) : ON(c.isa, assign), assign_scalar, 1.0, x, y);
}

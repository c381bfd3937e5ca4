#include "strided/linalg/norms/dot.h"

static inline double run_ddot(context c, view x, view y) {
  return dot_of_doubles(c, x.rows, column_line(x), column_line(y));
}

#include "strided/linalg/norms/norms.h"

static inline double run_dnrm2(context c, view x) { return is_empty(x) ? 0.0 : frobenius_norm(c, x); }

#include "strided/linalg/routines/gemv-addon.h"

static double enter_dgemv(call *c) { return enter_gemv(c); }

EXPORT(dgemv)

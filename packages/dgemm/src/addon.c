#include "strided/linalg/routines/gemm-addon.h"

static double enter_dgemm(call *c) { return enter_gemm(c); }

EXPORT(dgemm)

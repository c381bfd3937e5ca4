#define STRIDED_SINGLE
#include "strided/linalg/routines/gemm-addon.h"

static double enter_sgemm(call *c) { return enter_gemm(c); }

EXPORT(sgemm)

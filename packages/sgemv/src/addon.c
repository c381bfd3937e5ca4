#define STRIDED_SINGLE
#include "strided/linalg/routines/gemv-addon.h"

static double enter_sgemv(call *c) { return enter_gemv(c); }

EXPORT(sgemv)

#ifndef STRIDED_LINALG_DIVIDE_H
#define STRIDED_LINALG_DIVIDE_H

#include "strided/shared/access.h"

#define KERNELS "strided/linalg/kernels/divide.h"
#include "strided/shared/each_isa.h"

#endif

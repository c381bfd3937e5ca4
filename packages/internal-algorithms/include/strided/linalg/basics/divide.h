#ifndef STRIDED_LINALG_DIVIDE_H
#define STRIDED_LINALG_DIVIDE_H

#include "strided/shared/access.h"

#define KERNELS "strided/linalg/basics/kernels/divide.h"
#include "strided/shared/each-isa.h"

#endif

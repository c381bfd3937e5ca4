#define STRIDED_SINGLE
#include "../../dgemm/test/memory.c"

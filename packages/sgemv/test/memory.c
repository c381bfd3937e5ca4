#define STRIDED_SINGLE
#include "../../dgemv/test/memory.c"

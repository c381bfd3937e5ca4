/* A vector of floats as two rows of words: see halves.ts. The words of 32 bits are only moved and masked as floats. */
#ifndef STRIDED_SEARCH_HALVES_H
#define STRIDED_SEARCH_HALVES_H

#include "strided/private/arguments.h"
#include "strided/shared/access.h"

static inline view plane_arg(call *c, const char *name, int64_t rows, int64_t words) {
  const array plane = integers_view_arg(c, name, &rows, &words);
  return (view){(float *)plane.data, rows, words, plane.down, 1};
}

#define KERNELS "strided/kernels/halves.h"
#include "strided/shared/each-isa.h"

#endif

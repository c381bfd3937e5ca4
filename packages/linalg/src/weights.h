/* The weights of some rows, as the argument of a private kernel. */
#ifndef STRIDED_WEIGHTS_H
#define STRIDED_WEIGHTS_H

#include "strided/private/arguments.h"

/* A column with a weight for each row, or a view without rows. */
static inline view weights_arg(call *c, int64_t rows) {
  const view weights = view_arg(c, "weights", ANY, ANY);
  if (weights.rows > 0 && (weights.rows != rows || weights.columns != 1))
    refuse_range(c, "weights", " must have one for each row");
  return weights;
}

#endif

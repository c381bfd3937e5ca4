/* Dot products, sums and rotations of contiguous lines, and the clearing of a matrix. */
#ifndef STRIDED_LINALG_LINES_H
#define STRIDED_LINALG_LINES_H

#include "strided/linalg/basics/scale.h"
#include "strided/shared/context.h"
#include "strided/shared/access.h"

#define KERNELS "strided/linalg/basics/kernels/lines.h"
#include "strided/shared/each-isa.h"

/* to := x, for n contiguous elements. A factor of 1 changes nothing, and costs nothing beside the loads. */
ALWAYS_INLINE void copy_line(int isa, int64_t n, const real *x, real *to) { ON(isa, scale_line)(n, 1, x, to); }

/* A := 0 */
SHARED void clear(int isa, view A) {
  if (is_empty(A)) return;
  A = in_memory_order(A);
  if (A.down != 1) {
    scale(0, A);
    return;
  }
  for (int64_t j = 0; j < A.columns; j++) ON(isa, clear_line)(A.rows, at(A, 0, j));
}

/* A := I, which may be rectangular. */
SHARED void set_identity(int isa, view A) {
  clear(isa, A);
  for (int64_t j = 0; j < min64(A.rows, A.columns); j++) *at(A, j, j) = 1;
}

/* C := beta*C. The usual beta is 0, which vectors do sooner where the columns are contiguous. */
ALWAYS_INLINE void scale_output(int isa, real beta, view C) {
  if (beta == 0 && C.down == 1) {
    for (int64_t j = 0; j < C.columns; j++) ON(isa, clear_line)(C.rows, at(C, 0, j));
  } else {
    scale(beta, C);
  }
}

/* A padded vector of zeros, from the workspace. */
ALWAYS_INLINE real *take_zeros(context *c, int64_t n) {
  real *zeros = take_workspace(c, n);
  ON(c->isa, clear_line)(round_up(n, LINE), zeros);
  return zeros;
}

#endif

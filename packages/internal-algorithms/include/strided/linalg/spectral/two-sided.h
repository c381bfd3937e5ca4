/* The one pass over a matrix that each step of the reductions to bidiagonal and to Hessenberg form makes. */
#ifndef STRIDED_LINALG_TWO_SIDED_H
#define STRIDED_LINALG_TWO_SIDED_H

#include "strided/linalg/spectral/pass.h"

/*
 * A := (I - tau*u*u^T)*(A - x*v^T), which applies a reflection from the right and one from the left. Then z := A*r,
 * which the next reflection from the right needs. The vectors are padded, and u has its 1 in row `u_start`.
 */
typedef struct {
  double *x, *v, *u, *r;
  double tau;
  int64_t u_start;
  /* If this is set, r is not given: it becomes row `u_start` of the new A. */
  int reads_row;
} two_sided;

#define KERNELS "strided/linalg/spectral/kernels/two-sided.h"
#include "strided/shared/each-isa.h"

#endif

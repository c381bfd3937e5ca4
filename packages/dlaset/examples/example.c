#include <stdio.h>

#include "strided/dlaset.h"

int main(void) {
  double A[] = {9, 9, 9, 9, 9, 9};
  strided_dlaset(STRIDED_ROW_MAJOR, STRIDED_LOWER, 3, 2, 2, 1, A, 2);
  printf("%g %g %g %g %g %g\n", A[0], A[1], A[2], A[3], A[4], A[5]); // => 1 9 2 1 2 2

  /* The last two rows become the identity. */
  strided_dlaset_ndarray(STRIDED_ALL, 2, 2, 0, 1, A, 2, 1, 2);
  printf("%g %g %g %g %g %g\n", A[0], A[1], A[2], A[3], A[4], A[5]); // => 1 9 1 0 0 1
  return 0;
}

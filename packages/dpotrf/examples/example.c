#include <stdio.h>

#include "strided/dpotrf.h"

int main(void) {
  double A[] = {4, 0, 2, 10};
  if (strided_dpotrf(STRIDED_ROW_MAJOR, STRIDED_LOWER, 2, A, 2)) return 1;
  printf("%g %g %g %g\n", A[0], A[1], A[2], A[3]); // => 2 0 1 3
  return 0;
}

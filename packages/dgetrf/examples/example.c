#include <stdio.h>

#include "strided/dgetrf.h"

int main(void) {
  double A[] = {1, 2, 4, 4};
  int32_t IPIV[2];
  if (strided_dgetrf(STRIDED_ROW_MAJOR, 2, 2, A, 2, IPIV)) return 1;
  printf("%g %g %g %g, %d %d\n", A[0], A[1], A[2], A[3], (int)IPIV[0], (int)IPIV[1]); // => 4 4 0.25 1, 1 1
  return 0;
}

#include <stdio.h>

#include "strided/dsyrk.h"

int main(void) {
  double A[] = {1, 2, 3, 4};
  double C[] = {0, 0, 0, 0};
  if (strided_dsyrk(STRIDED_ROW_MAJOR, STRIDED_UPPER, STRIDED_NO_TRANSPOSE, 2, 2, 1, A, 2, 0, C, 2) < 0) return 1;
  printf("%g %g %g %g\n", C[0], C[1], C[2], C[3]); // => 5 11 0 25
  return 0;
}

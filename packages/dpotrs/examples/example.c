#include <stdio.h>

#include "strided/dpotrs.h"

int main(void) {
  const double L[] = {2, 0, 1, 3};
  double b[] = {8, 22};
  if (strided_dpotrs(STRIDED_ROW_MAJOR, STRIDED_LOWER, 2, 1, L, 2, b, 1)) return 1;
  printf("%g %g\n", b[0], b[1]); // => 1 2
  return 0;
}

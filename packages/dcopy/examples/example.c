#include <stdio.h>

#include "strided/dcopy.h"

int main(void) {
  double x[] = {1, 2, 3};
  double y[3];
  strided_dcopy(3, x, 1, y, 1);
  printf("%g %g %g\n", y[0], y[1], y[2]); // => 1 2 3
  return 0;
}

#include <stdio.h>

#include "strided/daxpy.h"

int main(void) {
  double x[] = {1, 2, 3};
  double y[] = {10, 20, 30};
  strided_daxpy(3, 2, x, 1, y, 1);
  printf("%g %g %g\n", y[0], y[1], y[2]); // => 12 24 36
  return 0;
}

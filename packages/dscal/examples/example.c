#include <stdio.h>

#include "strided/dscal.h"

int main(void) {
  double x[] = {1, 2, 3};
  strided_dscal(3, 2, x, 1);
  printf("%g %g %g\n", x[0], x[1], x[2]); // => 2 4 6
  return 0;
}

#include <stdio.h>

#include "strided/zlacgv.h"

int main(void) {
  /* 1 + 2i, 3 + 4i and 5 + 6i. */
  double zx[] = {1, 2, 3, 4, 5, 6};
  strided_zlacgv(2, zx, -2);
  printf("%g %g %g\n", zx[1], zx[3], zx[5]); // => -2 4 -6

  strided_zlacgv_ndarray(1, zx, 1, 1);
  printf("%g %g %g\n", zx[1], zx[3], zx[5]); // => -2 -4 -6
  return 0;
}

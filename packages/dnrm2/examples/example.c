#include <stdio.h>

#include "strided/dnrm2.h"

int main(void) {
  double x[] = {2, 3, 6};
  printf("%g\n", strided_dnrm2(3, x, 1)); // => 7
  return 0;
}

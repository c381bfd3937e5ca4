#include <stdio.h>

#include "strided/ddot.h"

int main(void) {
  double x[] = {1, 2, 3};
  double y[] = {4, 5, 6};
  printf("%g\n", strided_ddot(3, x, 1, y, 1)); // => 32
  return 0;
}

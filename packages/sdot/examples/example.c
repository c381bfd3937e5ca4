#include <stdio.h>

#include "strided/sdot.h"

int main(void) {
  float x[] = {1, 2, 3};
  float y[] = {4, 5, 6};
  printf("%g\n", strided_sdot(3, x, 1, y, 1)); // => 32
  return 0;
}

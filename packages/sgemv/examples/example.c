#include <stdio.h>

#include "strided/sgemv.h"

int main(void) {
  const float A[] = {1, 2, 3, 4, 5, 6};
  const float x[] = {1, 0, 2};
  float y[] = {0, 0};
  if (strided_sgemv(STRIDED_ROW_MAJOR, STRIDED_NO_TRANSPOSE, 2, 3, 1, A, 3, x, 1, 0, y, 1)) return 1;
  printf("%g %g\n", y[0], y[1]); // => 7 16
  return 0;
}

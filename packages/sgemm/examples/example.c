#include <stdio.h>

#include "strided/sgemm.h"

int main(void) {
  const float A[] = {1, 2, 3, 4};
  const float B[] = {5, 6, 7, 8};
  float C[4];
  if (strided_sgemm(STRIDED_ROW_MAJOR, STRIDED_NO_TRANSPOSE, STRIDED_TRANSPOSE, 2, 2, 2, 1, A, 2, B, 2, 0, C, 2))
    return 1;
  printf("%g %g %g %g\n", C[0], C[1], C[2], C[3]); // => 17 23 39 53
  return 0;
}

#include <stdio.h>

#include "strided/dgbsv.h"

int main(void) {
  double AB[] = {0, 0, 0, 0, 4, 5, 0, 2, 3, 1, 1, 0};
  int32_t IPIV[3];
  double B[] = {8, 20, 11};
  if (strided_dgbsv(STRIDED_ROW_MAJOR, 3, 1, 1, 1, AB, 3, IPIV, B, 1) < 0) return 1;
  printf("%.3f %.3f %.3f\n", B[0], B[1], B[2]); // => 1.000 2.000 3.000
  return 0;
}

#include <stdio.h>

#include "strided/dgtsv.h"

int main(void) {
  double DL[] = {1, 1};
  double D[] = {0, 2, 3};
  double DU[] = {4, 5};
  double B[] = {8, 20, 11};
  if (strided_dgtsv(STRIDED_ROW_MAJOR, 3, 1, DL, D, DU, B, 1) < 0) return 1;
  printf("%.3f %.3f %.3f\n", B[0], B[1], B[2]); // => 1.000 2.000 3.000
  return 0;
}

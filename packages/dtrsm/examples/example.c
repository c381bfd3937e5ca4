#include <stdio.h>

#include "strided/dtrsm.h"

int main(void) {
  const double L[] = {2, 0, 1, 4};
  double B[] = {2, 4, 9, 14};
  if (strided_dtrsm(STRIDED_ROW_MAJOR, STRIDED_LEFT, STRIDED_LOWER, STRIDED_NO_TRANSPOSE, STRIDED_NON_UNIT, 2, 2, 1, L,
                    2, B, 2))
    return 1;
  printf("%g %g %g %g\n", B[0], B[1], B[2], B[3]); // => 1 2 2 3
  return 0;
}

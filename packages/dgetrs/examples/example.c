#include <stdio.h>

#include "strided/dgetrs.h"

int main(void) {
  const double LU[] = {4, 4, 0.25, 1};
  const int32_t IPIV[] = {1, 1};
  double b[] = {5, 12};
  if (strided_dgetrs(STRIDED_ROW_MAJOR, STRIDED_NO_TRANSPOSE, 2, 1, LU, 2, IPIV, b, 1)) return 1;
  printf("%g %g\n", b[0], b[1]); // => 1 2
  return 0;
}

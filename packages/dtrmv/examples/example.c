#include <stdio.h>

#include "strided/dtrmv.h"

int main(void) {
  const double A[] = {1, 2, 3, 0, 4, 5, 0, 0, 6};
  double x[] = {1, 1, 1};
  strided_dtrmv(STRIDED_ROW_MAJOR, STRIDED_UPPER, STRIDED_NO_TRANSPOSE, STRIDED_NON_UNIT, 3, A, 3, x, 1);
  printf("%g %g %g\n", x[0], x[1], x[2]); // => 6 9 6

  strided_dtrmv_ndarray(STRIDED_UPPER, STRIDED_TRANSPOSE, STRIDED_NON_UNIT, 2, A, 3, 1, 4, x, 1, 1);
  printf("%g %g %g\n", x[0], x[1], x[2]); // => 6 36 81

  /* Read by columns, A is lower triangular. The negative stride walks x backwards. */
  strided_dtrmv(STRIDED_COLUMN_MAJOR, STRIDED_LOWER, STRIDED_NO_TRANSPOSE, STRIDED_UNIT, 3, A, 3, x, -1);
  printf("%g %g %g\n", x[0], x[1], x[2]); // => 429 198 81
  return 0;
}

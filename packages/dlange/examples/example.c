#include <stdio.h>

#include "strided/dlange.h"

int main(void) {
  const double A[] = {1, -2, -2, 4, 0, 12};
  printf("%g\n", strided_dlange(STRIDED_ROW_MAJOR, STRIDED_ONE_NORM, 3, 2, A, 2, NULL));         // => 18
  printf("%g\n", strided_dlange(STRIDED_COLUMN_MAJOR, STRIDED_INFINITY_NORM, 3, 2, A, 3, NULL)); // => 14
  printf("%g\n", strided_dlange(STRIDED_ROW_MAJOR, STRIDED_FROBENIUS_NORM, 3, 2, A, 2, NULL));   // => 13

  /* The first two elements of the second column. */
  printf("%g\n", strided_dlange_ndarray(STRIDED_MAX_NORM, 2, 1, A, 2, 1, 1, NULL, 0, 0)); // => 4
  return 0;
}

#include <stdio.h>

#include "strided/iladlr.h"

int main(void) {
  const double A[] = {1, 2, 3, 0, 0, 0};
  printf("%d\n", (int)strided_iladlr(STRIDED_ROW_MAJOR, 3, 2, A, 2));    // => 1
  printf("%d\n", (int)strided_iladlr(STRIDED_COLUMN_MAJOR, 3, 2, A, 3)); // => 2

  /* The second column alone. */
  printf("%d\n", (int)strided_iladlr_ndarray(3, 1, A, 2, 1, 1)); // => 0
  return 0;
}

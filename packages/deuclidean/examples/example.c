#include <stdio.h>

#include "strided/deuclidean.h"
#include "stdlib/stats/strided/distances/deuclidean.h"

int main(void) {
  const double x[] = {1, 2, 3};
  const double y[] = {4, 6, 3};
  const double points[] = {0, 0, 9, 9, 5, 12};
  printf("%g\n", strided_deuclidean(3, x, 1, y, 1));                         // => 5
  printf("%g\n", strided_deuclidean(2, x, -1, y, 1));                        // => 5.38516
  printf("%g\n", strided_deuclidean_ndarray(2, points, 1, 0, points, 1, 4)); // => 13

  /* That distance again, under stdlib's names. */
  const CBLAS_INT N = 3;
  printf("%g\n", stdlib_strided_deuclidean(N, x, 1, y, 1));                         // => 5
  printf("%g\n", stdlib_strided_deuclidean_ndarray(2, points, 1, 0, points, 1, 4)); // => 13
  return 0;
}

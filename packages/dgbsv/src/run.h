#include "strided/linalg/banded/band-lu.h"
#include "strided/linalg/banded/band-solve.h"

typedef struct {
  band_matrix A;
  pivot_vector IPIV;
  view B;
} dgbsv_arguments;

static inline int64_t dgbsv_workspace(const dgbsv_arguments *a) {
  return round_up(divide_up(a->B.rows, 2), LINE) + band_lu_workspace(a->A);
}

static inline int64_t run_dgbsv(context c, const dgbsv_arguments *a) {
  const int64_t n = a->B.rows;
  int32_t *pivots = (int32_t *)take_workspace(&c, divide_up(n, 2));
  const int64_t status = band_lu(c, a->A, pivots);
  for (int64_t i = 0; i < n; i++) a->IPIV.data[i * a->IPIV.step] = pivots[i];
  if (!status) band_solve(c.isa, a->A, pivots, a->B);
  return status;
}

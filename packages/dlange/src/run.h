#include "strided/linalg/norms/norms.h"
#include "strided/shared/options.h"

/* Columns summed side by side. Their sums and totals take 32 kB of stack. */
#define STRIP 2048

/* Rows of a strip added at once, so that its sums are loaded and stored an eighth as often. */
#define FUSED_ROWS (COMPACT ? 4 : 8)

/* Rows added to one set of sums, which bounds the rounding error. */
#define SUMMED_STRIP_ROWS 16384

#define KERNELS "strided/kernels/dlange.h"
#include "strided/shared/each-isa.h"

static inline int is_norm(int norm) {
  return norm == STRIDED_MAX_NORM || norm == STRIDED_ONE_NORM || norm == STRIDED_INFINITY_NORM ||
         norm == STRIDED_FROBENIUS_NORM;
}

/*
 * A WebAssembly module takes only a matrix with contiguous rows or columns,
 * since TypeScript is as fast at the others.
 */
static double one_norm(context c, view A) {
  A = forward(A);
  const int down = COMPACT ? A.down == 1 : A.columns == 1 || (A.down <= A.across && A.rows >= SHORT_COLUMN);
  reduction *kernel = COMPACT || A.across == 1 ? ON(c.isa, sums_across) : ON(c.isa, sums_across_with_gaps);
  if (down) kernel = COMPACT || A.down == 1 ? ON(c.isa, sums_down) : ON(c.isa, sums_down_with_gaps);
  return reduce(c, LARGEST, kernel, A, 1.0, 0, parts_for(A.rows * A.columns, A.columns, down ? 8 : STRIP * 3 / 4));
}

static double run_dlange(context c, int norm, view A) {
  if (is_empty(A)) return 0.0;
  double result;
  if (norm == STRIDED_MAX_NORM) result = max_norm(c, A);
  else if (norm == STRIDED_FROBENIUS_NORM) result = frobenius_norm(c, A);
  else result = one_norm(c, norm == STRIDED_ONE_NORM ? A : transposed(A));
  /* Instruction sets differ in which NaN they pass on. */
  return result == result ? result : from_bits(NAN_BITS);
}

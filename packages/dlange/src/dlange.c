#include "strided/dlange.h"

#include "kernel.h"

/* A line shorter than this costs more to start and finish than to read, so the loop runs across such lines. */
#define SHORT 12

typedef double norm_kernel(const double *A, const lines *v);

static int is_norm(int norm) {
  return norm == STRIDED_MAX_NORM || norm == STRIDED_ONE_NORM || norm == STRIDED_INFINITY_NORM || norm == STRIDED_FROBENIUS_NORM;
}

static double run(int isa, int norm, int64_t M, int64_t N, const double *A, int64_t s1, int64_t s2) {
  static norm_kernel *const largest[] = BY_ISA(largest), *const frobenius[] = BY_ISA(frobenius);
  static norm_kernel *const along[] = BY_ISA(sum_along), *const across[] = BY_ISA(sum_across);
  if (M <= 0 || N <= 0) return 0.0;

  lines v;
  norm_kernel *kernel;
  if (norm == STRIDED_MAX_NORM || norm == STRIDED_FROBENIUS_NORM) {
    v = in_memory_order(M, N, s1, s2);
    if (v.length < SHORT && v.count > v.length) v = transposed(v);
    kernel = norm == STRIDED_MAX_NORM ? largest[isa] : frobenius[isa];
  } else {
    /* The infinity norm is the one norm, transposed. */
    v = norm == STRIDED_ONE_NORM ? columns_of(M, N, s1, s2) : columns_of(N, M, s2, s1);
    kernel = v.count == 1 || (v.step <= v.gap && v.length >= SHORT) ? along[isa] : across[isa];
  }
  const double result = kernel(A + v.start, &v);
  /* Instruction sets differ in which NaN they pass on. */
  return result == result ? result : from_bits(NAN_BITS);
}

double strided_dlange_ndarray(strided_norm norm, int64_t M, int64_t N, const double *A, int64_t strideA1, int64_t strideA2, int64_t offsetA,
                              double *work, int64_t strideWork, int64_t offsetWork) {
  (void)work, (void)strideWork, (void)offsetWork;
  if (!is_norm(norm)) return from_bits(NAN_BITS);
  return M > 0 && N > 0 ? run(widest_isa(), norm, M, N, A + offsetA, strideA1, strideA2) : 0.0;
}

double strided_dlange(strided_order order, strided_norm norm, int64_t M, int64_t N, const double *A, int64_t LDA, double *work) {
  if (!is_order(order)) return from_bits(NAN_BITS);
  return strided_dlange_ndarray(norm, M, N, A, stride1_of(order, LDA), stride2_of(order, LDA), 0, work, 1, 0);
}

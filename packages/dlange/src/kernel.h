#include "strided/shared/vector.h"
#include "strided/shared/fold.h"

/* Lines summed side by side. Their sums fit the first-level cache, and half as many would stream from memory a tenth slower. */
#define STRIP 4096

/* Rows of a strip added at once, so that its sums are loaded and stored an eighth as often. */
#define FUSED 8

/* Rows added to one set of partial sums, which bounds the rounding error. */
#define ROWS 16384

INLINE double FN(fold_lines)(int op, const double *A, lines v, double scale) {
  if (v.step == 1) return FN(fold)(op, v.length, v.count, v.gap, A, 1, A, 1, scale);
  return FN(fold)(op, v.length, v.count, v.gap, A, v.step, A, 1, scale);
}

KERNEL double FN(largest)(const double *A, const lines *v) { return FN(fold_lines)(FOLD_MAX, A, *v, 1.0); }

KERNEL double FN(frobenius)(const double *A, const lines *v) {
  const double sum = FN(fold_lines)(FOLD_SQUARES, A, *v, 1.0);
  if (is_trusted(sum) || sum != sum) return square_root(sum);
  const double scale = scale_for(sum);
  return square_root(FN(fold_lines)(FOLD_SQUARES | FOLD_SCALED, A, *v, scale)) / scale;
}

/* The largest sum of a line, taking one line after another. */
KERNEL double FN(sum_along)(const double *A, const lines *v) {
  const lines one = {v->length, 1, v->step, 0, 0};
  double largest = 0.0;
  if (one.step == 1 && one.length <= FOLD_BLOCK) {
    const int64_t ahead = ahead_of(v->length, v->count, v->gap);
    /* Short lines would spend a tenth of their time on carrying rounding errors between blocks. */
    for (int64_t j = 0; j < v->count; j++) {
      largest = max_abs(largest, v_sum(FN(fold_block)(FOLD_SUM, one.length, ahead, A + j * v->gap, 1, A, 1, 1.0)));
    }
  } else {
    for (int64_t j = 0; j < v->count; j++) largest = max_abs(largest, FN(fold_lines)(FOLD_SUM, A + j * v->gap, one, 1.0));
  }
  return largest;
}

/* `sums` is our own, so it takes whole vectors; idle lanes add zero. */
INLINE void FN(add_step)(double *sums, int rows, const double *A, int64_t step, int64_t gap, lanes part) {
  vec sum = v_abs(v_load(A, gap, part));
  UNROLL for (int k = 1; k < rows; k++) sum += v_abs(v_load(A + k * step, gap, part));
  v_store(sums - part.first, 1, WHOLE, v_load(sums - part.first, 1, WHOLE) + sum);
}

/* Adds elements [0, rows) of `width` lines to sums[lead...]. */
INLINE void FN(add_rows)(int run, double *sums, int lead, int64_t width, int64_t rows, const double *A, int64_t step, int64_t gap) {
  int64_t i = 0;
  for (; i + FUSED <= rows; i += FUSED) {
    EACH_VECTOR(width, lead, run, j, part, FN(add_step)(sums + lead + j, FUSED, A + i * step + j * gap, step, gap, part));
  }
  for (; i < rows; i++) {
    EACH_VECTOR(width, lead, 1, j, part, FN(add_step)(sums + lead + j, 1, A + i * step + j * gap, step, gap, part));
  }
}

/* Inlined, these loops would run short of registers. */
KERNEL void FN(add_block)(const lines *v, double *sums, int lead, int64_t width, int64_t rows, const double *A) {
  if (v->gap != 1) FN(add_rows)(1, sums, lead, width, rows, A, v->step, v->gap);
  else if (!WEAVES(1)) FN(add_rows)(1, sums, lead, width, rows, A, v->step, 1);
  else if (v->length * v->count <= CACHED) FN(add_rows)(WEAVING, sums, lead, width, rows, A, v->step, 1);
  else FN(add_rows)(PREFETCHING, sums, lead, width, rows, A, v->step, 1);
}

/* The largest sum of a line, taking a strip of lines side by side. Totals only grow, so each may enter the maximum. */
KERNEL double FN(sum_across)(const double *A, const lines *v) {
  /* Lines longer than ROWS need totals beside their partial sums, so they take half a strip at a time. */
  vec partial[STRIP / W + 2], largest = v_splat(0.0);
  const int64_t most = v->length > ROWS ? STRIP / 2 : STRIP;
  vec *const totals = v->length > ROWS ? partial + most / W + 1 : partial;
  for (int64_t j = 0; j < v->count; j += most) {
    const double *strip = A + j * v->gap;
    const int lead = v->gap == 1 ? v_lead(strip, 1) : 0;
    const int64_t width = min64(v->count - j, most), vectors = (lead + width + W - 1) / W;
    for (int64_t i = 0; i < v->length; i += ROWS) {
      const int64_t rows = min64(v->length - i, ROWS);
      for (int64_t k = 0; k < vectors; k++) partial[k] = v_splat(0.0);
      FN(add_block)(v, (double *)partial, lead, width, rows, strip + i * v->step);
      for (int64_t k = 0; k < vectors; k++) {
        totals[k] = i ? totals[k] + partial[k] : partial[k];
        largest = v_max_abs(largest, totals[k]);
      }
    }
  }
  return v_largest(largest);
}

#ifdef MORE_ISAS
#include "kernel.h"
#endif

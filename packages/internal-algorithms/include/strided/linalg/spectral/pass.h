/*
 * Each step of a reduction makes one pass over the columns that are left, which updates them and sums a vector from
 * them. A large pass is cut into parts with sums of their own, and a crew of threads takes those.
 */
#ifndef STRIDED_LINALG_PASS_H
#define STRIDED_LINALG_PASS_H

#include "strided/linalg/spectral/working-copy.h"
#include "strided/shared/crew.h"

/* A pass over fewer elements takes some 30 microseconds, which is too short to share. */
#define SHARED_PASS (1 << 17)

/* The parts of a shared pass. Their number sets the order of the sums, so it is the same for any number of threads. */
#define PASS_PARTS 4

/* Takes A from row `top` and column `first` on, and adds to `sums`, which is padded and as long as a column. */
typedef void pass_kernel(const void *step, const view *A, int64_t top, int64_t first, double *sums);

/* What stays the same for all the passes of one reduction. */
typedef struct {
  pass_kernel *kernel;
  view A;
  /* Set if the kernel takes only the lower triangle. */
  int is_triangle;
  /* The sums of all parts but the first, or null once the passes are too small to share. */
  double *more_sums;
  crew threads;
} pass_series;

/* One pass. Its sums are wanted from row `top` on. */
typedef struct {
  const pass_series *of;
  const void *step;
  int64_t top, first;
  double *sums;
} pass;

/* The doubles of workspace of a reduction of a matrix with `rows` rows, and no more columns. */
static inline int64_t reduction_workspace(int64_t rows) {
  return rows * rows < SHARED_PASS ? 0 : (PASS_PARTS - 1) * round_up(rows, LINE);
}

static inline int is_shared(const pass_series *r, int64_t top, int64_t first) {
  const int64_t elements = (r->A.rows - top) * (r->A.columns - first);
  return !COMPACT && (r->is_triangle ? elements / 2 : elements) >= SHARED_PASS;
}

/* It must be followed by `end_reduction`. */
static inline void begin_reduction(context *c, pass_series *r, pass_kernel *kernel, view A, int is_triangle) {
  r->kernel = kernel;
  r->A = A;
  r->is_triangle = is_triangle;
  r->more_sums = 0;
  if (!is_shared(r, 0, 0)) return;
  r->more_sums = take_zeros(c, reduction_workspace(A.rows));
  gather_crew(*c, &r->threads);
}

static inline void end_reduction(pass_series *r) {
  if (r->more_sums) dismiss_crew(&r->threads);
  r->more_sums = 0;
}

/* The column at which part k starts, so that the parts have about as many elements each. */
static inline int64_t start_of_part(const pass *p, int64_t k) {
  const int64_t n = p->of->A.columns;
  if (k == 0) return p->first;
  const double share_left = (double)(PASS_PARTS - k) / PASS_PARTS;
  const double columns_left = (double)(n - p->first) * (p->of->is_triangle ? square_root(share_left) : share_left);
  return min64(round_up(n - (int64_t)columns_left, LINE), n);
}

static inline double *sums_of_part(const pass *p, int64_t k) {
  return k == 0 ? p->sums : p->of->more_sums + (k - 1) * round_up(p->of->A.rows, LINE);
}

SHARED void pass_part(context c, void *job, int64_t k) {
  const pass *p = (const pass *)job;
  const view A = columns_of(p->of->A, 0, start_of_part(p, k + 1));
  ON(c.isa, clear_line)(A.rows - p->top, sums_of_part(p, k) + p->top);
  p->of->kernel(p->step, &A, p->top, start_of_part(p, k), sums_of_part(p, k));
}

/* Overwrites `sums` from row `top` on. No pass may be larger than the one before it. */
ALWAYS_INLINE void make_pass(int isa, pass_series *r, const void *step, int64_t top, int64_t first, double *sums) {
  const int64_t rows = r->A.rows - top;
  if (!is_shared(r, top, first)) {
    end_reduction(r);
    ON(isa, clear_line)(rows, sums + top);
    r->kernel(step, &r->A, top, first, sums);
    return;
  }
  pass p = {r, step, top, first, sums};
  run_round(&r->threads, PASS_PARTS, pass_part, &p);
  for (int64_t k = 1; k < PASS_PARTS; k++) ON(isa, axpy)(rows, 1.0, sums_of_part(&p, k) + top, sums + top);
}

#endif

#include "strided/linalg/multiply/gemv.h"

/* x := U*x, for a few rows. */
SHARED void by_plain_loop(view U, int unit, view x) {
  for (int64_t i = 0; i < U.rows; i++) {
    double sum = unit ? *at(x, i, 0) : *at(U, i, i) * *at(x, i, 0);
    for (int64_t j = i + 1; j < U.rows; j++) sum += *at(U, i, j) * *at(x, j, 0);
    *at(x, i, 0) = sum;
  }
}

#define KERNELS "strided/kernels/dtrmv.h"
#include "strided/shared/each-isa.h"

typedef void triangle_kernel(const view *U, int unit, double *x);

/* Runs a kernel on a contiguous copy of x, which runs forward if `way` is positive. */
SHARED void on_copy(triangle_kernel *kernel, view U, int unit, view x, int64_t way) {
  double buffer[VECTOR_BLOCK];
  const view near = way > 0 ? dense(buffer, x.rows, 1) : upside_down(dense(buffer, x.rows, 1));
  copy_vector(x, near);
  kernel(&U, unit, near.data);
  copy_vector(near, x);
}

/* The step along the lines of A that run through memory. */
ALWAYS_INLINE int64_t way_of(view A) { return runs_down(A) ? A.down : A.across; }

ALWAYS_INLINE int have_unit_steps(view A, view x) { return abs64(way_of(A)) == 1 && x.down == way_of(A); }

/* x := U*x. A WebAssembly module leaves out all but the contiguous case, since TypeScript is as fast at the others. */
static void upper_product(context c, view U, int unit, view x) {
  triangle_kernel *kernel = runs_down(U) ? ON(c.isa, by_columns) : ON(c.isa, by_rows);
  const int64_t way = way_of(U);
  const int64_t n = U.rows;
  if (COMPACT || have_unit_steps(U, x)) {
    kernel(&U, unit, x.data);
  } else if (n <= FUSED) {
    by_plain_loop(U, unit, x);
  } else if (n <= VECTOR_BLOCK) {
    on_copy(abs64(way) == 1 ? kernel : ON_NARROWEST(c.isa, by_lines_with_gaps), U, unit, x, way);
  } else {
    /* x1 := U11*x1 + U12*x2, and then x2 := U22*x2. */
    const int64_t half = round_up(n / 2, FUSED);
    upper_product(c, block(U, 0, 0, half, half), unit, rows_of(x, 0, half));
    add_product(c.isa, 1.0, block(U, 0, half, half, n - half), from(x, half, 0), rows_of(x, 0, half));
    upper_product(c, from(U, half, half), unit, from(x, half, 0));
  }
}

typedef struct {
  view U, x, old_x;
  int unit;
  int64_t parts;
} triangle_job;

/* x1 := U11*x1 + U12*x2, for one block of rows. The longest come first. */
static void rows_part(context c, void *job, int64_t k) {
  const triangle_job *t = (const triangle_job *)job;
  const range rows = part_of(t->U.rows, t->parts, k, FUSED);
  const int64_t end = rows.first + rows.count;
  const view x1 = rows_of(t->x, rows.first, rows.count);
  upper_product(c, block(t->U, rows.first, rows.first, rows.count, rows.count), t->unit, x1);
  add_product(c.isa, 1.0, block(t->U, rows.first, end, rows.count, t->U.rows - end), from(t->old_x, end, 0), x1);
}

/* Columns that are cut short stream from memory more slowly. */
static inline int64_t parts_of_triangle(int64_t n) { return parts_for(n * n / 2, n, 900); }

/* With more than one thread and more than one part, the context has 2*N doubles of workspace. */
static void run_dtrmv(context c, int upper, int trans, int unit, view A, view x) {
  if (is_empty(A)) return;
  /* A transpose flips the triangle, and a lower triangle read backwards is an upper one. */
  if (trans) A = transposed(A);
  if (upper == trans) {
    A = reversed(A);
    x = upside_down(x);
  }

  triangle_job job = {A, x, x, unit, parts_of_triangle(A.rows)};
  if (job.parts == 1) {
    upper_product(c, A, unit, x);
    return;
  }
  /* In order, each block finds the rest of x unchanged. Side by side they need a copy, which is laid out as x is. */
  if (c.threads > 1) {
    const int64_t step = abs64(x.down) == 1 ? 1 : 2;
    const view workspace = {take_workspace(&c, step * x.rows), x.rows, 1, step, 0};
    job.old_x = x.down > 0 ? workspace : upside_down(workspace);
    copy_vector(x, job.old_x);
  }
  run_tasks(c, job.parts, rows_part, &job);
}

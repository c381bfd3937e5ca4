/* Triangular solves. Every case is a view of one: a lower triangle on the left. It divides, and never inverts. */
#ifndef STRIDED_LINALG_SOLVE_H
#define STRIDED_LINALG_SOLVE_H

#include "strided/linalg/multiply/multiply.h"

#define KERNELS "strided/linalg/solve/kernels/triangular.h"
#include "strided/shared/each-isa.h"

/* The largest triangle that the kernel takes. A packed panel of this many rows fills half the first-level cache. */
#define SOLVE_LEAF 128

/* Right-hand sides in one task, for a triangle of at most this order. A larger one has tasks in its multiplies. */
#define TASK_SIDES 504

/* x := L^-1*x, for n <= FUSED rows. What is left of x stays in registers, and moves up a place in each turn. */
ALWAYS_INLINE void substitute(int64_t n, view L, int unit, view x) {
  double rest[FUSED];
  UNROLL
  for (int i = 0; i < FUSED; i++) rest[i] = i < n ? *at(x, i, 0) : 0.0;
  for (int64_t j = 0; j < n; j++) {
    const double solved = unit ? rest[0] : rest[0] / *at(L, j, j);
    *at(x, j, 0) = solved;
    UNROLL
    for (int i = 1; i < FUSED; i++) {
      if (j + i < n) rest[i - 1] = rest[i] - *at(L, j + i, j) * solved;
    }
  }
}

/* x := L^-1*x, for one right-hand side. */
SHARED void solve_vector(int isa, const view *triangle, int unit, const view *vector) {
  const view L = *triangle;
  const view x = *vector;
  const int by_columns = runs_down(L);
  for (int64_t k = 0, last = 0; k < L.rows; last = k, k += FUSED) {
    /* Where columns run through memory, x takes the products of the last few. Otherwise x1 := x1 - L10*x0. */
    const int64_t n = min64(L.rows - k, FUSED);
    const int64_t first = by_columns ? last : 0;
    const int64_t rows = by_columns ? L.rows - k : n;
    add_product_inline(isa, -1.0, block(L, k, first, rows, k - first), rows_of(x, first, k - first),
                       rows_of(x, k, rows));
    /* x1 := L11^-1*x1 */
    substitute(n, from(L, k, k), unit, from(x, k, 0));
  }
}

/* x := L^-1*x. An x that does not run beside L's lines is copied once here, and not once for each few of them. */
static inline void solve_one_side(context c, view L, int unit, view x) {
  const int backward = (runs_down(L) ? L.down : L.across) < 0;
  if (x.down == (backward ? -1 : 1) || x.rows > THREAD_SCRATCH / 2) {
    solve_vector(c.isa, &L, unit, &x);
    return;
  }
  const view room = dense(take(&c, x.rows), x.rows, 1);
  const view near = backward ? upside_down(room) : room;
  copy_vector(x, near);
  solve_vector(c.isa, &L, unit, &near);
  copy_vector(near, x);
}

static inline void solve_leaf(context c, view L, int unit, view B) {
  const int64_t height = 3 * ON(c.isa, lanes);
  double *packed = take(&c, height * L.rows);
  for (int64_t j = 0; j < B.columns; j += height) {
    const view sides = transposed(columns_of(B, j, min64(B.columns - j, height)));
    pack(c.isa, sides, height, packed);
    ON(c.isa, solve_packed)(&L, unit, packed, sides.rows);
    copy(c.isa, (view){packed, sides.rows, sides.columns, 1, height}, sides);
  }
}

typedef struct {
  view L, B;
  int unit;
} solve_job;

SHARED void solve_lower(context c, view L, int unit, view B);

SHARED void solve_part(context c, void *job, int64_t k) {
  const solve_job *s = (const solve_job *)job;
  const range sides = part_of(s->B.columns, divide_up(s->B.columns, TASK_SIDES), k, TILE_GRAIN);
  solve_lower(c, s->L, s->unit, columns_of(s->B, sides.first, sides.count));
}

/* B := L^-1*B */
SHARED void solve_lower(context c, view L, int unit, view B) {
  if (is_empty(B)) return;
  ASSERT(L.rows == L.columns && L.rows == B.rows);
  if (B.columns == 1) {
    solve_one_side(c, L, unit, B);
  } else if (!COMPACT && L.rows <= TASK_SIDES && B.columns > TASK_SIDES) {
    solve_job job = {L, B, unit};
    const double products = (double)(L.rows * L.rows / 2) * (double)B.columns;
    run_tasks(for_products(c, products), divide_up(B.columns, TASK_SIDES), solve_part, &job);
  } else if (L.rows <= SOLVE_LEAF) {
    solve_leaf(c, L, unit, B);
  } else {
    const int64_t n = split_point(L.rows);
    const view B1 = rows_of(B, 0, n);
    const view B2 = from(B, n, 0);
    /* B1 := L11^-1*B1 */
    solve_lower(c, block(L, 0, 0, n, n), unit, B1);
    /* B2 := L22^-1*(B2 - L21*B1) */
    multiply(c, -1.0, block(L, n, 0, B2.rows, n), B1, 1.0, B2);
    solve_lower(c, from(L, n, n), unit, B2);
  }
}

/* B := U^-1*B */
static inline void solve_upper(context c, view U, int unit, view B) {
  if (!is_empty(B)) solve_lower(c, reversed(U), unit, upside_down(B));
}

/* B := alpha*op(A)^-1*B, or alpha*B*op(A)^-1 on the right, which is the same transposed. */
static inline void solve_triangular(context c, int right, int upper, int trans, int unit, double alpha, view A,
                                    view B) {
  scale(alpha, B);
  if (alpha == 0.0) return;
  if (right) B = transposed(B);
  if (right != trans) {
    A = transposed(A);
    upper = !upper;
  }
  if (upper) solve_upper(c, A, unit, B);
  else solve_lower(c, A, unit, B);
}

#endif

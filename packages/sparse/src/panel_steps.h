/* The dense steps of a supernodal factorization: one update of a panel, and the factorization of one. */
#ifndef STRIDED_SPARSE_PANEL_STEPS_H
#define STRIDED_SPARSE_PANEL_STEPS_H

#include "strided/linalg/solve/cholesky.h"
#include "strided/linalg/solve/lu.h"
#include "tiny_pivot.h"

#define KERNELS "strided/kernels/supernode.h"
#include "strided/shared/each-isa.h"

/* An update repays the multiply's packing from this depth, and from this many columns. */
#define MULTIPLIED_DEPTH 8
#define MULTIPLIED_WIDTH 6

/* The rows of an update that are multiplied at a time. Their product fits the second-level cache, and the scratch. */
#define UPDATE_ROWS 480

/* A wider panel is divided by its diagonal block through the multiply. */
#define NARROW_PANEL 16

/* target(rows, rows) -= A*B^T, on and below the diagonal. B has the first rows of the update, and A has all. */
static void subtract_update(context c, view target, const int32_t *rows, view A, view B) {
  if (A.columns < MULTIPLIED_DEPTH || B.rows < MULTIPLIED_WIDTH) {
    ON(c.isa, subtract_outer)(&target, rows, &A, &B);
    return;
  }
  if (rows[A.rows - 1] - rows[0] == A.rows - 1) {
    multiply_lower(c, -1.0, A, transposed(B), 1.0, block(target, rows[0], rows[0], A.rows, B.rows));
    return;
  }
  double *room = take(&c, UPDATE_ROWS * B.rows);
  for (int64_t top = 0; top < A.rows; top += UPDATE_ROWS) {
    const view part = dense(room, min64(A.rows - top, UPDATE_ROWS), B.rows);
    if (top == 0) multiply_lower(c, 1.0, rows_of(A, 0, part.rows), transposed(B), 0.0, part);
    else multiply(c, 1.0, rows_of(A, top, part.rows), transposed(B), 0.0, part);
    for (int64_t j = 0; j < B.rows; j++) {
      const int64_t i = top == 0 ? j : 0;
      ON(c.isa, subtract_scattered)(at(target, 0, rows[j]), rows + top + i, part.rows - i, at(part, i, j));
    }
  }
}

/* The rows of a panel below its diagonal block := those rows times T^-T, where T is the diagonal block of `divisor`. */
static void divide_below(context c, view panel, view divisor) {
  const view T = rows_of(divisor, 0, divisor.columns);
  const view X = from(panel, panel.columns, 0);
  if (T.columns <= NARROW_PANEL) ON(c.isa, divide_by_triangle)(&X, &T);
  else solve_lower(c, T, 0, transposed(X));
}

/* Gives 0, or one more than the first column whose pivot is not positive. */
static int64_t finish_cholesky(context c, view L) {
  const int64_t status = cholesky_recursive(c, rows_of(L, 0, L.columns));
  if (!status) divide_below(c, L, L);
  return status;
}

/* The diagonal block is joined in L's panel, factored there, and parted again. */
static void finish_lu(context c, view L, view U, int32_t *swaps) {
  const int64_t width = L.columns;
  for (int64_t j = 0; j < width; j++) {
    for (int64_t i = j + 1; i < width; i++) *at(L, j, i) = *at(U, i, j);
  }
  lu_recursive(c, rows_of(L, 0, width), swaps);
  for (int64_t j = 0; j < width; j++) {
    *at(U, j, j) = *at(L, j, j) == 0.0 ? TINY_PIVOT : *at(L, j, j);
    *at(L, j, j) = 1.0;
    for (int64_t i = j + 1; i < width; i++) {
      *at(U, i, j) = *at(L, j, i);
      *at(L, j, i) = 0.0;
    }
  }
  /* U12 := L11^-1*P*A12, and L21 := A21*U11^-1 */
  swap_rows(c.isa, transposed(from(U, width, 0)), swaps, (range){0, width}, 1);
  divide_below(c, U, L);
  divide_below(c, L, U);
}

#endif

/* X := (P^T*F*G^T)^-1*X, for two lower triangles in supernodes: see solve_supernodes.ts. */
#include "supernodes.h"

#include "strided/linalg/basics/swap.h"
#include "strided/linalg/solve/triangular.h"

/* A panel with more entries than this, and more than one column, repays the calls of the dense kernels. */
#define SMALL_PANEL 96

ALWAYS_INLINE int is_small_panel(view T) { return T.columns == 1 || T.rows * T.columns <= SMALL_PANEL; }

/* x(rows) := T^-1*x(rows), for a trapezoid T. */
ALWAYS_INLINE void forward_small(view T, const int32_t *rows, double *x) {
  for (int64_t k = 0; k < T.columns; k++) {
    const double *column = T.data + k * T.rows;
    const double solved = x[rows[k]] / column[k];
    x[rows[k]] = solved;
    for (int64_t i = k + 1; i < T.rows; i++) x[rows[i]] -= column[i] * solved;
  }
}

ALWAYS_INLINE void backward_small(view T, const int32_t *rows, double *x) {
  for (int64_t k = T.columns - 1; k >= 0; k--) {
    const double *column = T.data + k * T.rows;
    double rest = x[rows[k]];
    /* The rows that were solved last come last, so that the others need not wait for them. */
    for (int64_t i = T.rows - 1; i > k; i--) rest -= column[i] * x[rows[i]];
    x[rows[k]] = rest / column[k];
  }
}

static void forward_large(context c, view T, const int32_t *rows, view X) {
  const view X1 = rows_of(X, rows[0], T.columns);
  const view product = dense(c.workspace, T.rows - T.columns, X.columns);
  /* X1 := T1^-1*X1, and X2 := X2 - T2*X1 */
  solve_lower(c, rows_of(T, 0, T.columns), 0, X1);
  multiply(c, 1.0, from(T, T.columns, 0), X1, 0.0, product);
  for (int64_t j = 0; j < X.columns; j++) {
    for (int64_t i = 0; i < product.rows; i++) X.data[rows[T.columns + i] + j * X.rows] -= *at(product, i, j);
  }
}

static void backward_large(context c, view T, const int32_t *rows, view X) {
  const view X1 = rows_of(X, rows[0], T.columns);
  const view X2 = dense(c.workspace, T.rows - T.columns, X.columns);
  for (int64_t j = 0; j < X.columns; j++) {
    for (int64_t i = 0; i < X2.rows; i++) *at(X2, i, j) = X.data[rows[T.columns + i] + j * X.rows];
  }
  /* X1 := T1^-T*(X1 - T2^T*X2) */
  if (X2.rows > 0) multiply(c, -1.0, transposed(from(T, T.columns, 0)), X2, 1.0, X1);
  solve_upper(c, transposed(rows_of(T, 0, T.columns)), 0, X1);
}

static void forward_panels(context c, const panel_layout *S, const double *F, const int32_t *swaps, view X) {
  for (int64_t s = 0; s < S->count; s++) {
    const view T = panel_of(S, F, s);
    const int32_t *rows = S->row_indices + S->row_starts[s];
    if (swaps && T.columns > 1) swap_rows(c.isa, from(X, rows[0], 0), swaps + rows[0], (range){0, T.columns}, 1);
    if (is_small_panel(T)) {
      for (int64_t j = 0; j < X.columns; j++) forward_small(T, rows, at(X, 0, j));
    } else {
      forward_large(c, T, rows, X);
    }
  }
}

static void backward_panels(context c, const panel_layout *S, const double *G, const int32_t *swaps, view X) {
  for (int64_t s = S->count - 1; s >= 0; s--) {
    const view T = panel_of(S, G, s);
    const int32_t *rows = S->row_indices + S->row_starts[s];
    if (is_small_panel(T)) {
      for (int64_t j = 0; j < X.columns; j++) backward_small(T, rows, at(X, 0, j));
    } else {
      backward_large(c, T, rows, X);
    }
    if (swaps && T.columns > 1) swap_rows(c.isa, from(X, rows[0], 0), swaps + rows[0], (range){0, T.columns}, -1);
  }
}

/* An empty array of swaps has no address. */
static double enter_solve_supernodes(call *c) {
  const panel_layout S = layout_arg(c);
  const double *F = doubles_arg(c, "F", S.entries);
  const int32_t *forward_swaps = integers_arg(c, "forwardSwaps", ANY);
  const double *G = doubles_arg(c, "G", S.entries);
  const int32_t *backward_swaps = integers_arg(c, "backwardSwaps", ANY);
  int64_t elements = ANY;
  double *x = (double *)whole_arg(c, "X", DOUBLES, &elements);
  if (!reserve(c, elements) || S.order == 0) return 0;
  const view X = dense(x, S.order, elements / S.order);
  forward_panels(c->context, &S, F, forward_swaps, X);
  backward_panels(c->context, &S, G, backward_swaps, X);
  return 0;
}

EXPORT(solve_supernodes)

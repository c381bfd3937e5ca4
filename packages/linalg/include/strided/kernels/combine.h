INLINE vec V(operate)(operation kind, vec a, vec b) {
  if (kind == SUM) return a + b;
  if (kind == DIFFERENCE) return a - b;
  if (kind == PRODUCT) return a * b;
  if (kind == QUOTIENT) return a / b;
  return kind == SWAPPED_DIFFERENCE ? b - a : b / a;
}

/* One row. `b_step` is 1, or 0 for one number. */
INLINE void V(combine_row)(operation kind, int64_t n, const double *a, const double *b, int64_t b_step, double *to) {
  const vec number = V(splat)(*b);
  int64_t j = 0;
  for (; j + LANES <= n; j += LANES)
    V(store)(to + j, V(operate)(kind, V(load)(a + j), b_step ? V(load)(b + j) : number));
  if (j == n) return;
  const vec last = b_step ? V(read)(b + j, 1, n - j) : number;
  V(write)(to + j, 1, n - j, V(operate)(kind, V(read)(a + j, 1, n - j), last));
}

INLINE void V(combine_rows)(operation kind, view A, view B, view C) {
  for (int64_t i = 0; i < C.rows; i++) {
    if (B.across) V(combine_row)(kind, C.columns, at(A, i, 0), at(B, i, 0), 1, at(C, i, 0));
    else V(combine_row)(kind, C.columns, at(A, i, 0), at(B, i, 0), 0, at(C, i, 0));
  }
}

/* Each operation gets a copy of the loops. */
KERNEL void V(combine)(operation kind, const view *A, const view *B, const view *C) {
  if (kind == SUM) V(combine_rows)(SUM, *A, *B, *C);
  else if (kind == DIFFERENCE) V(combine_rows)(DIFFERENCE, *A, *B, *C);
  else if (kind == PRODUCT) V(combine_rows)(PRODUCT, *A, *B, *C);
  else if (kind == QUOTIENT) V(combine_rows)(QUOTIENT, *A, *B, *C);
  else if (kind == SWAPPED_DIFFERENCE) V(combine_rows)(SWAPPED_DIFFERENCE, *A, *B, *C);
  else V(combine_rows)(SWAPPED_QUOTIENT, *A, *B, *C);
}

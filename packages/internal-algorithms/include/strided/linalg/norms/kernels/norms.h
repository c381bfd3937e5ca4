/* Each takes columns with a step >= 0. Only the sums of squares are ever scaled. */

INLINE double V(fold_columns)(fold_kind kind, view A, int64_t step, double scale) {
  return V(fold)(kind, terms_of(A.data, step, scale), A.rows, A.columns, A.across);
}

KERNEL double V(largest_element)(view A, double scale) {
  ASSERT(A.down == 1);
  UNUSED(scale);
  return V(fold_columns)(LARGEST, A, 1, 1.0);
}

KERNEL double V(largest_with_gaps)(view A, double scale) { return V(fold_columns)(LARGEST, A, A.down, scale); }
KERNEL double V(squares)(view A, double scale) { return V(fold_columns)(SUM_OF_SQUARES, A, 1, scale); }
KERNEL double V(squares_with_gaps)(view A, double scale) { return V(fold_columns)(SUM_OF_SQUARES, A, A.down, scale); }

/* Subtracts from `count` elements of column j, from row i on, their products with the first `depth` columns. */
INLINE vec V(eliminate)(view A, int64_t i, int64_t count, int64_t j, int64_t depth, const double *factors) {
  double *target = A.data + i + j * A.across;
  vec v = V(read)(target, 1, count);
  for (int64_t k = 0; k < depth; k++)
    v = V(muladd)(V(read)(A.data + i + k * A.across, 1, count), V(splat)(factors[k]), v);
  V(write)(target, 1, count, v);
  return v;
}

/* Factors at most LU_LEAF contiguous columns, left-looking: each takes all its updates in one pass. */
KERNEL int64_t V(lu_leaf)(const view *leaf, int32_t *pivots) {
  ASSERT(leaf->down == 1 && leaf->columns <= LU_LEAF && leaf->columns <= leaf->rows);
  const view A = *leaf;
  int64_t status = 0;
  for (int64_t j = 0; j < A.columns; j++) {
    double *column = A.data + j * A.across;
    double factors[LU_LEAF];

    /* u := L11^-1*a1, rounded as the rows below are, so that equal rows cancel exactly. */
    for (int64_t i = 0; i < j; i++) {
      vec u = V(splat)(column[i]);
      for (int64_t k = 0; k < i; k++) u = V(muladd)(V(splat)(A.data[i + k * A.across]), V(splat)(factors[k]), u);
      column[i] = V(first_lane)(u);
      factors[i] = -column[i];
    }

    /* a2 := a2 - L21*u */
    vec largest = V(splat)(0.0);
    int64_t i = j;
    for (; i + LANES <= A.rows; i += LANES) largest = V(max_abs)(largest, V(eliminate)(A, i, LANES, j, j, factors));
    if (i < A.rows) largest = V(max_abs)(largest, V(eliminate)(A, i, A.rows - i, j, j, factors));

    /* The pivot is the first largest element, or the first NaN. */
    const uint64_t size = magnitude(V(largest)(largest));
    const uint64_t wanted = size > INFINITY_BITS ? INFINITY_BITS + 1 : size;
    int64_t pivot = j;
    while (pivot < A.rows - 1 && magnitude(column[pivot]) < wanted) pivot++;
    pivots[j] = (int32_t)pivot;
    for (int64_t k = 0; k < A.columns; k++) swap_elements(A.data + j + k * A.across, A.data + pivot + k * A.across);

    /* l := a2/pivot */
    if (size > 0) V(divide)(A.rows - j - 1, column + j + 1, column[j]);
    else if (!status) status = j + 1;
  }
  return status;
}

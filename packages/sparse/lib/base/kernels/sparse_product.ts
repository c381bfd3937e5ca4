// Y := Y + alpha*op(A)*X, or that without the old Y. X and Y have contiguous rows, and share no cell.
// The pattern may be a user's, and spoiled.
// The kernel gives 1 at the first index that is out of place, and otherwise 0.
import type { View } from '@strided/internal-algorithms';
import { defineKernel } from '@strided/internal-kernels';

/** Y := Y + alpha*A*X, for column k. */
function gatherColumn(alpha: number, rowStarts: Int32Array, columnIndices: Int32Array, values: Float64Array, X: View,
  Y: View, k: number): number {
  const { data: x, rows: columns, down } = X;
  const first = X.offset + k;
  for (let i = 0, p = 0, q = Y.offset + k; i < Y.rows; i++, q += Y.down) {
    const end = rowStarts[i + 1];
    if (end < p || end > values.length) return 1;
    let sum = 0;
    for (; p < end; p++) {
      const j = columnIndices[p];
      if (j < 0 || j >= columns) return 1;
      sum += values[p] * x[first + j * down];
    }
    Y.data[q] += alpha * sum;
  }
  return 0;
}

/** Y := Y + alpha*A^T*X, for column k. */
function scatterColumn(alpha: number, rowStarts: Int32Array, columnIndices: Int32Array, values: Float64Array, X: View,
  Y: View, k: number): number {
  const { data: y, rows: columns, down } = Y;
  const first = Y.offset + k;
  for (let i = 0, p = 0, q = X.offset + k; i < X.rows; i++, q += X.down) {
    const end = rowStarts[i + 1];
    if (end < p || end > values.length) return 1;
    const factor = alpha * X.data[q];
    for (; p < end; p++) {
      const j = columnIndices[p];
      if (j < 0 || j >= columns) return 1;
      y[first + j * down] += values[p] * factor;
    }
  }
  return 0;
}

function base(isTransposed: number, adds: number, alpha: number, rowStarts: Int32Array, columnIndices: Int32Array,
  values: Float64Array, X: View, Y: View): number {
  if (!adds) Y.data.fill(0, Y.offset, Y.offset + Y.rows * Y.columns);
  const addColumn = isTransposed ? scatterColumn : gatherColumn;
  for (let k = 0; k < Y.columns; k++) {
    if (addColumn(alpha, rowStarts, columnIndices, values, X, Y, k)) return 1;
  }
  return 0;
}

/** A product reads each entry once, so WebAssembly could not repay a copy of the matrix. */
export const sparseProduct = /* @__PURE__ */ defineKernel({
  name: 'sparse_product',
  parameters: ['number', 'number', 'number', 'reads Int32Array', 'reads Int32Array', 'reads Float64Array',
    'reads doubles', 'updates doubles'],
  base,
  work: (_isTransposed, _adds, _alpha, _rowStarts, _columnIndices, values, X) => values.length * X.columns,
  from: 300,
});

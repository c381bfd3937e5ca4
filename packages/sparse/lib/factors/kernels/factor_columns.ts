// A = L*L^T, a column at a time: each takes the updates of the earlier columns that have an entry in its row.
// Each supernode is one column here, so an entry has the same place in L as its row has in `rowIndices`.
// The kernel gives 0, or one more than the first column whose pivot is not positive.
import { defineKernel } from '@strided/internal-kernels';

function base(rowStarts: Int32Array, rowIndices: Int32Array, updateStarts: Int32Array, updates: Int32Array,
  loadStarts: Int32Array, loads: Int32Array, values: Float64Array, column: Float64Array, L: Float64Array): number {
  column.fill(0);
  for (let j = 0; j < column.length; j++) {
    for (let e = loadStarts[j]; e < loadStarts[j + 1]; e++) column[rowIndices[loads[2 * e]]] = values[loads[2 * e + 1]];
    // a := a - L(j:, k)*L(j, k)
    for (let u = updateStarts[j]; u < updateStarts[j + 1]; u++) {
      const factor = L[updates[2 * u + 1]];
      for (let p = updates[2 * u + 1], end = rowStarts[updates[2 * u] + 1]; p < end; p++) {
        column[rowIndices[p]] -= L[p] * factor;
      }
    }
    if (!(column[j] > 0)) return j + 1;
    // l := a/sqrt(a_j)
    const root = Math.sqrt(column[j]);
    L[rowStarts[j]] = root;
    for (let p = rowStarts[j] + 1, end = rowStarts[j + 1]; p < end; p++) {
      L[p] = column[rowIndices[p]] / root;
      column[rowIndices[p]] = 0;
    }
  }
  return 0;
}

export const factorColumns = /* @__PURE__ */ defineKernel({
  name: 'factor_columns',
  parameters: ['reads Int32Array', 'reads Int32Array', 'reads Int32Array', 'reads Int32Array', 'reads Int32Array',
    'reads Int32Array', 'reads Float64Array', 'writes Float64Array', 'writes Float64Array'],
  base,
  work: (_rowStarts, rowIndices) => rowIndices.length,
  from: 200,
});

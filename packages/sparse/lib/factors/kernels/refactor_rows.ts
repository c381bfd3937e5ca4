// Computes the factors of eliminate_rows.ts again for new values, with the same pivots, and so without any search.
// The kernel gives their growth, which is the largest element of L, or of U before its division by the pivot.
// It gives Infinity if a pivot is less than `threshold` times the largest element of its row.
import { defineKernel } from '@strided/internal-kernels';

function base(threshold: number, rowStarts: Int32Array, columnIndices: Int32Array, values: Float64Array,
  rowOrder: Int32Array, blockStarts: Int32Array, positions: Int32Array, starts: Int32Array, pivots: Int32Array,
  indices: Int32Array, x: Float64Array, factors: Float64Array): number {
  let growth = 0;
  x.fill(0);
  for (let k = 0, block = 0; k < x.length; k++) {
    if (blockStarts[block + 1] === k) block++;
    for (let p = rowStarts[rowOrder[k]], end = rowStarts[rowOrder[k] + 1]; p < end; p++) {
      x[positions[columnIndices[p]]] = values[p];
    }
    // l := x*U^-1, and x := x - l*U
    for (let q = starts[k]; q < pivots[k]; q++) {
      const s = indices[q];
      const l = x[s];
      x[s] = 0;
      factors[q] = l;
      if (s < blockStarts[block]) continue;
      if (Math.abs(l) > growth) growth = Math.abs(l);
      for (let p = pivots[s] + 1, end = starts[s + 1]; p < end; p++) x[indices[p]] -= l * factors[p];
    }
    // u := x/pivot
    const pivot = x[k];
    let largest = Math.abs(pivot);
    x[k] = 0;
    factors[pivots[k]] = pivot;
    for (let q = pivots[k] + 1, end = starts[k + 1]; q < end; q++) {
      const element = x[indices[q]];
      x[indices[q]] = 0;
      factors[q] = element / pivot;
      if (Math.abs(element) > largest) largest = Math.abs(element);
    }
    if (!(Math.abs(pivot) > threshold * largest)) return Infinity;
    if (largest > growth) growth = largest;
  }
  return growth;
}

export const refactorRows = /* @__PURE__ */ defineKernel({
  name: 'refactor_rows',
  parameters: ['number', 'reads Int32Array', 'reads Int32Array', 'reads Float64Array', 'reads Int32Array',
    'reads Int32Array', 'reads Int32Array', 'reads Int32Array', 'reads Int32Array', 'reads Int32Array',
    'writes Float64Array', 'writes Float64Array'],
  base,
  work: (_threshold, _rowStarts, columnIndices) => columnIndices.length,
  from: 300,
});

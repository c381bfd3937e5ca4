// X := (P^T*F*G^T)^-1*X, for two lower triangles F and G in supernodes. X is column-major.
// Either triangle may have swaps within its diagonal blocks. For Cholesky both are L.
// For LU they are L and U^T, and for the transposed system U^T and L.
import { defineKernel } from '@strided/internal-kernels';
import type { Layout } from '../panels.ts';

function swap(x: Float64Array, i: number, j: number): void {
  const old = x[i];
  x[i] = x[j];
  x[j] = old;
}

function forward({ columnStarts, rowStarts, rowIndices, panelStarts }: Layout, F: Float64Array, swaps: Int32Array,
  x: Float64Array): void {
  for (let s = 0; s < columnStarts.length - 1; s++) {
    const first = columnStarts[s];
    const width = columnStarts[s + 1] - first;
    const top = rowStarts[s];
    const end = rowStarts[s + 1];
    for (let k = 0; k < width && swaps.length > 0; k++) swap(x, first + k, first + swaps[first + k]);
    // Row `rowIndices[p]` of column k is `F[shift + p]`.
    for (let k = 0, shift = panelStarts[s] - top; k < width; k++, shift += end - top) {
      const solved = x[first + k] / F[shift + top + k];
      x[first + k] = solved;
      for (let p = top + k + 1; p < end; p++) x[rowIndices[p]] -= F[shift + p] * solved;
    }
  }
}

function backward({ columnStarts, rowStarts, rowIndices, panelStarts }: Layout, G: Float64Array, swaps: Int32Array,
  x: Float64Array): void {
  for (let s = columnStarts.length - 2; s >= 0; s--) {
    const first = columnStarts[s];
    const width = columnStarts[s + 1] - first;
    const top = rowStarts[s];
    const end = rowStarts[s + 1];
    for (let k = width - 1, shift = panelStarts[s + 1] - end; k >= 0; k--, shift -= end - top) {
      let rest = x[first + k];
      for (let p = top + k + 1; p < end; p++) rest -= G[shift + p] * x[rowIndices[p]];
      x[first + k] = rest / G[shift + top + k];
    }
    for (let k = width - 1; k >= 0 && swaps.length > 0; k--) swap(x, first + k, first + swaps[first + k]);
  }
}

function base(columnStarts: Int32Array, rowStarts: Int32Array, rowIndices: Int32Array, panelStarts: Int32Array,
  F: Float64Array, forwardSwaps: Int32Array, G: Float64Array, backwardSwaps: Int32Array, X: Float64Array): void {
  const layout = { columnStarts, rowStarts, rowIndices, panelStarts };
  const n = columnStarts[columnStarts.length - 1];
  for (let first = 0; first < X.length; first += n) {
    const x = X.length === n ? X : X.subarray(first, first + n);
    forward(layout, F, forwardSwaps, x);
    backward(layout, G, backwardSwaps, x);
  }
}

/** A solve reads each entry twice, so WebAssembly could not repay a copy of the factors. */
export const solveSupernodes = /* @__PURE__ */ defineKernel({
  name: 'solve_supernodes',
  parameters: ['reads Int32Array', 'reads Int32Array', 'reads Int32Array', 'reads Int32Array', 'reads Float64Array',
    'reads Int32Array', 'reads Float64Array', 'reads Int32Array', 'updates Float64Array'],
  base,
  work: (_columnStarts, _rowStarts, _rowIndices, _panelStarts, F) => F.length,
  from: 400,
});

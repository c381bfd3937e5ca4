// X := (L*U)^-1*X, for the factors that row-factors.ts describes, one block after another. X is column-major.
import { defineKernel } from '@strided/internal-kernels';

function base(blockStarts: Int32Array, starts: Int32Array, pivots: Int32Array, indices: Int32Array,
  factors: Float64Array, X: Float64Array): void {
  for (let first = 0; first < X.length; first += pivots.length) {
    for (let block = 0; block < blockStarts.length - 1; block++) {
      for (let k = blockStarts[block]; k < blockStarts[block + 1]; k++) {
        let rest = X[first + k];
        for (let p = starts[k], end = pivots[k]; p < end; p++) rest -= factors[p] * X[first + indices[p]];
        X[first + k] = rest / factors[pivots[k]];
      }
      for (let k = blockStarts[block + 1] - 2; k >= blockStarts[block]; k--) {
        let rest = X[first + k];
        for (let p = pivots[k] + 1, end = starts[k + 1]; p < end; p++) rest -= factors[p] * X[first + indices[p]];
        X[first + k] = rest;
      }
    }
  }
}

export const solveRows = /* @__PURE__ */ defineKernel({
  name: 'solve_rows',
  parameters: ['reads Int32Array', 'reads Int32Array', 'reads Int32Array', 'reads Int32Array', 'reads Float64Array',
    'updates Float64Array'],
  base,
  work: (_blockStarts, _starts, _pivots, indices) => indices.length,
  from: 400,
});

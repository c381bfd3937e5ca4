// Estimates the one norm of a band matrix's inverse, from dgbsv's factors.
import {
  bandMatrixOf,
  bandSolve,
  bandSolveTransposed,
  inverseNorm,
  view,
  withWorkspace,
  type InverseProduct,
} from '@strided/internal-algorithms';
import { load } from '@strided/internal-native';
import { wasm } from '@strided/internal-native/module';
import { READ, matrix, pivots } from '@strided/internal-strided';

function base(N: number, KL: number, KU: number, AB: Float64Array, down: number, across: number, offset: number,
  IPIV: Int32Array, step: number, start: number): number {
  const LU = bandMatrixOf(view(2 * KL + KU + 1, N, AB, down, across, offset), KL, KU);
  const swaps = { data: IPIV, step, offset: start };
  const solve: InverseProduct = (trans, x) => (trans ? bandSolveTransposed : bandSolve)(LU, swaps, x);
  return withWorkspace('solveBanded', N, () => inverseNorm(solve, false, N, 1));
}

export const bandInverseNorm = /* @__PURE__ */ load(wasm, {
  name: 'band_inverse_norm',
  base,
  operands: (N, KL, KU, AB, down, across, offset, IPIV, step, start) => [
    matrix('AB', AB, down, across, offset, 2 * KL + KU + 1, N, READ),
    pivots(IPIV, step, start, N, READ),
  ],
  from: 50,
  repaysCopy: () => true,
});

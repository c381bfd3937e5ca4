// Estimates the one norm of a band matrix's inverse, from dgbsv's factors.
import {
  bandMatrixOf,
  bandSolve,
  bandSolveTransposed,
  inverseNorm,
  withWorkspace,
  type InverseProduct,
  type View,
} from '@strided/internal-algorithms';
import { defineKernel } from '@strided/internal-kernels';
import { wasm } from '@strided/internal-native/module';

function base(lower: number, upper: number, AB: View, swaps: View<Int32Array>): number {
  const LU = bandMatrixOf(AB, lower, upper);
  const IPIV = { data: swaps.data, step: swaps.down, offset: swaps.offset };
  const solve: InverseProduct = (trans, x) => (trans ? bandSolveTransposed : bandSolve)(LU, IPIV, x);
  return withWorkspace('solveBanded', AB.columns, () => inverseNorm(solve, false, AB.columns, 1));
}

export const bandInverseNorm = /* @__PURE__ */ defineKernel({
  name: 'band_inverse_norm',
  wasm,
  parameters: ['number', 'number', 'reads doubles', 'reads integers'],
  base,
  work: (_lower, _upper, AB) => AB.rows * AB.columns,
  from: 50,
  repaysCopy: true,
});

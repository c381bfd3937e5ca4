// B := A^-1*B for a band matrix, from dgbsv's factors.
import { bandMatrixOf, bandSolve, type View } from '@strided/internal-algorithms';
import { defineKernel } from '@strided/internal-kernels';
import { wasm } from '@strided/internal-native/module';

function base(lower: number, upper: number, AB: View, swaps: View<Int32Array>, B: View): void {
  bandSolve(bandMatrixOf(AB, lower, upper), { data: swaps.data, step: swaps.down, offset: swaps.offset }, B);
}

export const bandSubstitute = /* @__PURE__ */ defineKernel({
  name: 'band_substitute',
  wasm,
  parameters: ['number', 'number', 'reads doubles', 'reads integers', 'updates doubles'],
  base,
  work: (_lower, _upper, AB, _swaps, B) => AB.rows * AB.columns * B.columns,
  from: 50,
  repaysCopy: true,
});

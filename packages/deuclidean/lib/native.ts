import { load } from '@strided/internal-native';
import { wasm } from '@strided/internal-native/module';
import { READ, invoke, isFloat64Array, repaysPass, stagedInputs, vector } from '@strided/internal-strided';
import { base } from './base.ts';
import { inBlocks } from './blocks.ts';

export const native = /* @__PURE__ */ load(wasm, {
  name: 'deuclidean',
  base,
  operands: (N, x, strideX, offsetX, y, strideY,
    offsetY) => [vector('x', x, strideX, offsetX, N, READ), vector('y', y, strideY, offsetY, N, READ)],
  from: 176,
  isPlainLoop: true,
  emptyResult: NaN,
  onOtherArrays(args) {
    return invoke(inBlocks((...part) => stagedInputs(this, part[0] >= this.from ? this.kernel : base, part)), args);
  },
  // Floats need a copy in any case.
  repaysCopy: (N, x, strideX, offsetX, y, strideY) =>
    !isFloat64Array(x) || !isFloat64Array(y) || (strideX === 1 && strideY === 1 && repaysPass(2 * N)),
  inBlocks,
});

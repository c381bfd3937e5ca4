import { load } from '@strided/internal-native';
import { wasm } from '@strided/internal-native/module';
import { READ, WRITE, isFloat64Array, matrix } from '@strided/internal-strided';
import { base } from './base.ts';
import { inBlocks } from './blocks.ts';

export const native = /* @__PURE__ */ load(wasm, {
  name: 'dcdist',
  base,
  operands(M, N, K, X, strideX1, strideX2, offsetX, Y, strideY1, strideY2, offsetY, D, strideD1, strideD2, offsetD) {
    return [
      matrix('X', X, strideX1, strideX2, offsetX, M, K, READ),
      matrix('Y', Y, strideY1, strideY2, offsetY, N, K, READ),
      matrix('D', D, strideD1, strideD2, offsetD, M, N, WRITE),
    ];
  },
  from: 300,
  repaysCopy: (M, N, K, X, strideX1, strideX2, offsetX, Y) =>
    !isFloat64Array(X) || !isFloat64Array(Y) || Math.min(M, N) >= 3,
  inBlocks,
});

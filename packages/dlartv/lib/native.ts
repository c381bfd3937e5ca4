import { load } from '@strided/internal-native';
import { wasm } from '@strided/internal-native/module';
import { READ, UPDATE, repaysPass, vector } from '@strided/internal-strided';
import { base } from './base.ts';
import { inBlocks } from './blocks.ts';
import { onOtherArrays } from './other-arrays.ts';

export const native = /* @__PURE__ */ load(wasm, {
  name: 'dlartv',
  base,
  operands: (N, X, strideX, offsetX, Y, strideY, offsetY, C, strideC, offsetC, S, strideS,
    offsetS) => [vector('X', X, strideX, offsetX, N, UPDATE), vector('Y', Y, strideY, offsetY, N, UPDATE),
    vector('C', C, strideC, offsetC, N, READ), vector('S', S, strideS, offsetS, N, READ)],
  from: 104,
  isPlainLoop: true,
  onOtherArrays,
  repaysCopy: (N, X, strideX, offsetX, Y, strideY, offsetY, C, strideC, offsetC, S, strideS) =>
    [strideX, strideY, strideC, strideS].every((stride) => stride === 1) && repaysPass(4 * N),
  inBlocks,
});

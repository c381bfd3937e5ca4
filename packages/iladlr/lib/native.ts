import { load } from '@strided/internal-native';
import { wasm } from '@strided/internal-native/module';
import { READ, matrix } from '@strided/internal-strided';
import { base } from './base.ts';
import { onOtherArrays } from './other-arrays.ts';

export const native = /* @__PURE__ */ load(wasm, {
  name: 'iladlr',
  base,
  operands: (M, N, A, strideA1, strideA2, offsetA) => [matrix('A', A, strideA1, strideA2, offsetA, M, N, READ)],
  from: 90,
  isPlainLoop: true,
  emptyResult: -1,
  onOtherArrays,
});

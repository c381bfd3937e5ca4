import { load } from '@strided/internal-native';
import { wasm } from '@strided/internal-native/module';
import { WRITE, matrix, triangle } from '@strided/internal-strided';
import { base } from './base.ts';

export const native = /* @__PURE__ */ load(wasm, {
  name: 'dlaset',
  base,
  operands(part, M, N, alpha, beta, A, strideA1, strideA2, offsetA) {
    return [matrix('A', A, strideA1, strideA2, offsetA, M, N, WRITE, triangle(part))];
  },
  from: 256,
  isPlainLoop: true,
});

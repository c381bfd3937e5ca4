import { load } from '@strided/internal-native';
import { wasm } from '@strided/internal-native/module';
import { READ, UPDATE, matrix, triangle, vector } from '@strided/internal-strided';
import { base } from './base.ts';

export const native = /* @__PURE__ */ load(wasm, {
  name: 'dtrmv',
  base,
  operands(uplo, trans, diag, N, A, strideA1, strideA2, offsetA, x, strideX, offsetX) {
    return [matrix('A', A, strideA1, strideA2, offsetA, N, N, READ, triangle(uplo, diag)),
      vector('x', x, strideX, offsetX, N, UPDATE)];
  },
  from: 400,
  isPlainLoop: true,
});

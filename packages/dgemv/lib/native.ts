import { load } from '@strided/internal-native';
import { wasm } from '@strided/internal-native/module';
import { READ, TRANSPOSE, UPDATE, WRITE, matrix, vector } from '@strided/internal-strided';
import { base } from './base.ts';

export const native = /* @__PURE__ */ load(wasm, {
  name: 'dgemv',
  base,
  operands(trans, M, N, alpha, A, strideA1, strideA2, offsetA, x, strideX, offsetX, beta, y, strideY, offsetY) {
    // An empty A does nothing, even to y.
    const rows = N === 0 ? 0 : M;
    const columns = M === 0 ? 0 : N;
    const turns = trans === TRANSPOSE;
    return [
      matrix('A', A, strideA1, strideA2, offsetA, M, N, alpha === 0 ? 0 : READ),
      vector('x', x, strideX, offsetX, turns ? rows : columns, alpha === 0 ? 0 : READ, turns ? 'M' : 'N'),
      vector('y', y, strideY, offsetY, turns ? columns : rows, beta === 0 ? WRITE : UPDATE, turns ? 'N' : 'M'),
    ];
  },
  from: 256,
});

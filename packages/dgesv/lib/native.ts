import { load } from '@strided/internal-native';
import { wasm } from '@strided/internal-native/module';
import { UPDATE, WRITE, matrix, pivots } from '@strided/internal-strided';
import { base } from './base.ts';

export const native = /* @__PURE__ */ load(wasm, {
  name: 'dgesv',
  base,
  operands(N, NRHS, A, strideA1, strideA2, offsetA, IPIV, strideIPIV, offsetIPIV, B, strideB1, strideB2, offsetB) {
    return [
      matrix('A', A, strideA1, strideA2, offsetA, N, N, UPDATE),
      pivots(IPIV, strideIPIV, offsetIPIV, N, WRITE),
      matrix('B', B, strideB1, strideB2, offsetB, N, NRHS, UPDATE),
    ];
  },
  from: 150,
  repaysCopy: () => true,
});

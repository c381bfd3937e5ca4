import { load } from '@strided/internal-native';
import { wasm } from '@strided/internal-native/module';
import { READ, UPDATE, matrix, pivots } from '@strided/internal-strided';
import { base } from './base.ts';

export const native = /* @__PURE__ */ load(wasm, {
  name: 'dgetrs',
  base,
  operands(trans, N, NRHS, A, strideA1, strideA2, offsetA, IPIV, strideIPIV, offsetIPIV, B, strideB1, strideB2,
    offsetB) {
    return [
      matrix('A', A, strideA1, strideA2, offsetA, N, N, READ),
      pivots(IPIV, strideIPIV, offsetIPIV, N, READ),
      matrix('B', B, strideB1, strideB2, offsetB, N, NRHS, UPDATE),
    ];
  },
  from: 200,
  repaysCopy: (trans, N, NRHS) => NRHS >= 3,
});

import { load } from '@strided/internal-native';
import { wasm } from '@strided/internal-native/module';
import { UPDATE, WRITE, matrix, pivots } from '@strided/internal-strided';
import { base } from './base.ts';

export const native = /* @__PURE__ */ load(wasm, {
  name: 'dgetrf',
  base,
  operands(M, N, A, strideA1, strideA2, offsetA, IPIV, strideIPIV, offsetIPIV) {
    return [
      matrix('A', A, strideA1, strideA2, offsetA, M, N, UPDATE),
      pivots(IPIV, strideIPIV, offsetIPIV, Math.min(M, N), WRITE, 'min(M, N)'),
    ];
  },
  from: 150,
  repaysCopy: (M, N) => Math.min(M, N) >= 4,
});

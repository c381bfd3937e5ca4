import { load } from '@strided/internal-native';
import { wasm } from '@strided/internal-native/module';
import { UPDATE, matrix } from '@strided/internal-strided';
import { base } from './base.ts';

export const native = /* @__PURE__ */ load(wasm, {
  name: 'dgels',
  base,
  operands(trans, M, N, NRHS, A, strideA1, strideA2, offsetA, B, strideB1, strideB2, offsetB) {
    return [
      matrix('A', A, strideA1, strideA2, offsetA, M, N, UPDATE),
      matrix('B', B, strideB1, strideB2, offsetB, Math.max(M, N), NRHS, UPDATE),
    ];
  },
  from: 60,
  repaysCopy: () => true,
});

import { load } from '@strided/internal-native';
import { wasm } from '@strided/internal-native/module';
import { UPDATE, matrix, triangle } from '@strided/internal-strided';
import { base } from './base.ts';

export const native = /* @__PURE__ */ load(wasm, {
  name: 'dpotrf',
  base,
  operands(uplo, N, A, strideA1, strideA2, offsetA) {
    return [matrix('A', A, strideA1, strideA2, offsetA, N, N, UPDATE, triangle(uplo))];
  },
  from: 200,
  repaysCopy: () => true,
});

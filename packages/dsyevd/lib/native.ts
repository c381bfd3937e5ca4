import { load } from '@strided/internal-native';
import { wasm } from '@strided/internal-native/module';
import { NO_VECTORS, UPDATE, WHOLE, WRITE, matrix, reading, triangle, vector } from '@strided/internal-strided';
import { base } from './base.ts';

export const native = /* @__PURE__ */ load(wasm, {
  name: 'dsyevd',
  base,
  operands: (jobz, uplo, N, A, strideA1, strideA2, offsetA, W, strideW, offsetW) => {
    const read = triangle(uplo);
    const written = jobz === NO_VECTORS ? read : WHOLE;
    return [reading(N, N, read, matrix('A', A, strideA1, strideA2, offsetA, N, N, UPDATE, written)),
      vector('W', W, strideW, offsetW, N, WRITE)];
  },
  from: 20,
  repaysCopy: () => true,
});

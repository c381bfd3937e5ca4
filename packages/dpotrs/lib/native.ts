import { load } from '@strided/internal-native';
import { wasm } from '@strided/internal-native/module';
import { READ, UPDATE, matrix, triangle } from '@strided/internal-strided';
import { base } from './base.ts';

export const native = /* @__PURE__ */ load(wasm, {
  name: 'dpotrs',
  base,
  operands(uplo, N, NRHS, A, strideA1, strideA2, offsetA, B, strideB1, strideB2, offsetB) {
    return [
      matrix('A', A, strideA1, strideA2, offsetA, N, N, READ, triangle(uplo)),
      matrix('B', B, strideB1, strideB2, offsetB, N, NRHS, UPDATE),
    ];
  },
  from: 200,
  repaysCopy: (uplo, N, NRHS) => NRHS >= 3,
});

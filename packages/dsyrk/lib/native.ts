import { load } from '@strided/internal-native';
import { wasm } from '@strided/internal-native/module';
import { NO_TRANSPOSE, READ, UPDATE, WRITE, matrix, triangle } from '@strided/internal-strided';
import { base } from './base.ts';

export const native = /* @__PURE__ */ load(wasm, {
  name: 'dsyrk',
  base,
  operands: (uplo, trans, N, K, alpha, A, strideA1, strideA2, offsetA, beta, C, strideC1, strideC2, offsetC) => [
    matrix('A', A, strideA1, strideA2, offsetA, trans === NO_TRANSPOSE ? N : K, trans === NO_TRANSPOSE ? K : N,
      alpha === 0 ? 0 : READ),
    matrix('C', C, strideC1, strideC2, offsetC, N, N, beta === 0 ? WRITE : UPDATE, triangle(uplo)),
  ],
  from: 20,
  repaysCopy: (uplo, trans, N, K) => Math.min(N, K) >= 4,
});

import { load } from '@strided/internal-native';
import { wasm } from '@strided/internal-native/module';
import { READ, TRANSPOSE, UPDATE, WRITE, matrix } from '@strided/internal-strided';
import { base } from './base.ts';

export const native = /* @__PURE__ */ load(wasm, {
  name: 'dgemm',
  base,
  operands(transA, transB, M, N, K, alpha, A, strideA1, strideA2, offsetA, B, strideB1, strideB2, offsetB, beta, C,
    strideC1, strideC2, offsetC) {
    const turnsA = transA === TRANSPOSE;
    const turnsB = transB === TRANSPOSE;
    return [
      matrix('A', A, strideA1, strideA2, offsetA, turnsA ? K : M, turnsA ? M : K, alpha === 0 ? 0 : READ),
      matrix('B', B, strideB1, strideB2, offsetB, turnsB ? N : K, turnsB ? K : N, alpha === 0 ? 0 : READ),
      matrix('C', C, strideC1, strideC2, offsetC, M, N, beta === 0 ? WRITE : UPDATE),
    ];
  },
  from: 343,
  repaysCopy: (transA, transB, M, N, K) => Math.min(M, N, K) >= 4,
});

import { load } from '@strided/internal-native';
import { wasm } from '@strided/internal-native/module';
import { LEFT, READ, UPDATE, WRITE, matrix, triangle } from '@strided/internal-strided';
import { base } from './base.ts';

export const native = /* @__PURE__ */ load(wasm, {
  name: 'dtrsm',
  base,
  operands(side, uplo, transA, diag, M, N, alpha, A, strideA1, strideA2, offsetA, B, strideB1, strideB2, offsetB) {
    const n = side === LEFT ? M : N;
    return [
      matrix('A', A, strideA1, strideA2, offsetA, n, n, alpha === 0 ? 0 : READ, triangle(uplo, diag)),
      matrix('B', B, strideB1, strideB2, offsetB, M, N, alpha === 0 ? WRITE : UPDATE),
    ];
  },
  from: 200,
  repaysCopy: (side, uplo, transA, diag, M, N) => Math.min(M, N) >= 4,
});

import { load } from '@strided/internal-native';
import { wasm } from '@strided/internal-native/module';
import { UPDATE, WHOLE, WRITE, matrix, reading, vector } from '@strided/internal-strided';
import { base } from './base.ts';

export const native = /* @__PURE__ */ load(wasm, {
  name: 'dgelsd',
  base,
  operands: (M, N, NRHS, A, strideA1, strideA2, offsetA, B, strideB1, strideB2, offsetB, S, strideS, offsetS) => [
    matrix('A', A, strideA1, strideA2, offsetA, M, N, UPDATE),
    reading(M, NRHS, WHOLE, matrix('B', B, strideB1, strideB2, offsetB, Math.max(M, N), NRHS, UPDATE)),
    vector('S', S, strideS, offsetS, Math.min(M, N), WRITE, 'min(M, N)'),
  ],
  from: 20,
  repaysCopy: () => true,
});

import { load } from '@strided/internal-native';
import { wasm } from '@strided/internal-native/module';
import { READ, matrix } from '@strided/internal-strided';
import { base } from './base.ts';

export const native = /* @__PURE__ */ load(wasm, {
  name: 'dgecon',
  base,
  operands: (norm, N, A, strideA1, strideA2, offsetA) => [
    matrix('A', A, strideA1, strideA2, offsetA, N, N, READ),
  ],
  from: 40,
  repaysCopy: () => true,
});

import { load } from '@strided/internal-native';
import { wasm } from '@strided/internal-native/module';
import { READ, UPDATE, matrix, reading, vector } from '@strided/internal-strided';
import { base } from './base.ts';

export const native = /* @__PURE__ */ load(wasm, {
  name: 'dorgqr',
  base,
  operands: (M, N, K, A, strideA1, strideA2, offsetA, TAU, strideTAU, offsetTAU) => [
    reading(M, K, [1, Infinity], matrix('A', A, strideA1, strideA2, offsetA, M, N, UPDATE)),
    vector('TAU', TAU, strideTAU, offsetTAU, K, READ, 'K'),
  ],
  from: 20,
  repaysCopy: () => true,
});

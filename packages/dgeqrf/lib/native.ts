import { load } from '@strided/internal-native';
import { wasm } from '@strided/internal-native/module';
import { UPDATE, WRITE, matrix, vector } from '@strided/internal-strided';
import { base } from './base.ts';

export const native = /* @__PURE__ */ load(wasm, {
  name: 'dgeqrf',
  base,
  operands: (M, N, A, strideA1, strideA2, offsetA, TAU, strideTAU, offsetTAU) => [
    matrix('A', A, strideA1, strideA2, offsetA, M, N, UPDATE),
    vector('TAU', TAU, strideTAU, offsetTAU, Math.min(M, N), WRITE, 'min(M, N)'),
  ],
  from: 20,
  repaysCopy: () => true,
});

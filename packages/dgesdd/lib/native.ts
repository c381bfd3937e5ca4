import { load } from '@strided/internal-native';
import { wasm } from '@strided/internal-native/module';
import { FULL, NO_VECTORS, UPDATE, WRITE, matrix, vector } from '@strided/internal-strided';
import { base } from './base.ts';

export const native = /* @__PURE__ */ load(wasm, {
  name: 'dgesdd',
  base,
  operands: (jobz, M, N, A, strideA1, strideA2, offsetA, S, strideS, offsetS, U, strideU1, strideU2, offsetU, VT,
    strideVT1, strideVT2, offsetVT) => [
    matrix('A', A, strideA1, strideA2, offsetA, M, N, UPDATE),
    vector('S', S, strideS, offsetS, Math.min(M, N), WRITE, 'min(M, N)'),
    matrix('U', U, strideU1, strideU2, offsetU, jobz !== NO_VECTORS ? M : 0, jobz === FULL ? M : Math.min(M, N), WRITE),
    matrix('VT', VT, strideVT1, strideVT2, offsetVT, jobz !== NO_VECTORS ? (jobz === FULL ? N : Math.min(M, N)) : 0, N,
      WRITE),
  ],
  from: 20,
  repaysCopy: () => true,
});

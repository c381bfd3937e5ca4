import { load } from '@strided/internal-native';
import { wasm } from '@strided/internal-native/module';
import { UPDATE, matrix, vector } from '@strided/internal-strided';
import { base } from './base.ts';

export const native = /* @__PURE__ */ load(wasm, {
  name: 'dgtsv',
  base,
  operands: (N, NRHS, DL, strideDL, offsetDL, D, strideD, offsetD, DU, strideDU, offsetDU, B, strideB1, strideB2,
    offsetB) => [
    vector('DL', DL, strideDL, offsetDL, N - 1, UPDATE, 'N - 1'),
    vector('D', D, strideD, offsetD, N, UPDATE),
    vector('DU', DU, strideDU, offsetDU, N - 1, UPDATE, 'N - 1'),
    matrix('B', B, strideB1, strideB2, offsetB, N, NRHS, UPDATE),
  ],
  from: 150,
});

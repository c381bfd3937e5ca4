import { load } from '@strided/internal-native';
import { wasm } from '@strided/internal-native/module';
import { NO_VECTORS, UPDATE, WRITE, matrix, vector } from '@strided/internal-strided';
import { base } from './base.ts';

export const native = /* @__PURE__ */ load(wasm, {
  name: 'dgeev',
  base,
  operands: (jobvl, jobvr, N, A, strideA1, strideA2, offsetA, WR, strideWR, offsetWR, WI, strideWI, offsetWI, VL,
    strideVL1, strideVL2, offsetVL, VR, strideVR1, strideVR2, offsetVR) => [
    matrix('A', A, strideA1, strideA2, offsetA, N, N, UPDATE),
    vector('WR', WR, strideWR, offsetWR, N, WRITE, 'N'),
    vector('WI', WI, strideWI, offsetWI, N, WRITE, 'N'),
    matrix('VL', VL, strideVL1, strideVL2, offsetVL, jobvl !== NO_VECTORS ? N : 0, N, WRITE),
    matrix('VR', VR, strideVR1, strideVR2, offsetVR, jobvr !== NO_VECTORS ? N : 0, N, WRITE),
  ],
  from: 20,
  repaysCopy: () => true,
});

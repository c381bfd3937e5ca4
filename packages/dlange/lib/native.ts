import { load } from '@strided/internal-native';
import { wasm } from '@strided/internal-native/module';
import { FROBENIUS_NORM, MAX_NORM, READ, invoke, matrix, repaysPass, stagedInputs } from '@strided/internal-strided';
import { base } from './base.ts';
import { inBlocks } from './blocks.ts';

/** Only a matrix without gaps is copied in one move. */
function repaysCopy(norm: number, M: number, N: number, A: Float64Array, s1: number, s2: number): boolean {
  return (norm === FROBENIUS_NORM || norm === MAX_NORM) && (s1 === 1 ? s2 === M : s2 === 1 && s1 === N)
    && repaysPass(M * N);
}

export const native = /* @__PURE__ */ load(wasm, {
  name: 'dlange',
  base,
  operands: (norm, M, N, A, strideA1, strideA2, offsetA) => [matrix('A', A, strideA1, strideA2, offsetA, M, N, READ)],
  from: 168,
  isPlainLoop: true,
  onOtherArrays(args) {
    return invoke(inBlocks((...part) => stagedInputs(this, part[1] * part[2] >= this.from ? this.kernel : base, part)),
      args);
  },
  repaysCopy,
  inBlocks,
});

import { load } from '@strided/internal-native';
import { READ, isFloat64Array, repaysPass, stagedInputs, vector } from '@strided/internal-strided';
import { base } from './base.ts';
import { inBlocks } from './blocks.ts';

export const native = load({
  name: 'deuclidean',
  base,
  operands: (args) => [vector(args, 1, 'x', args[0] as number, READ), vector(args, 4, 'y', args[0] as number, READ)],
  from: 176,
  // Floats need a copy in any case.
  repaysCopy: ([N, x, strideX, , y, strideY]) =>
    !isFloat64Array(x) || !isFloat64Array(y) || (strideX === 1 && strideY === 1 && repaysPass(2 * (N as number))),
  onFloats(args) {
    return stagedInputs(this, base, args);
  },
  inBlocks,
});

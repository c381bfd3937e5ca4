import { load } from '@strided/internal-native';
import { FROBENIUS_NORM, MAX_NORM, READ, matrix, repaysPass } from '@strided/internal-strided';
import { base } from './base.ts';
import { inBlocks } from './blocks.ts';

export const native = load({
  name: 'dlange',
  base,
  operands: (args) => [matrix(args, 3, 'A', args[1] as number, args[2] as number, READ)],
  from: 168,
  // Only a matrix without gaps is copied in one move.
  repaysCopy: ([norm, M, N, , s1, s2]) =>
    (norm === FROBENIUS_NORM || norm === MAX_NORM) && ((s1 === 1 && s2 === M) || (s2 === 1 && s1 === N))
    && repaysPass((M as number) * (N as number)),
  inBlocks,
});

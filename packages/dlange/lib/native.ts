import { HAS_WEBASSEMBLY, load } from '@strided/internal-native';
import { FROBENIUS_NORM, MAX_NORM, READ, matrix, repaysPass, type Arguments } from '@strided/internal-strided';
import { base } from './base.ts';
import { inBlocks } from './blocks.ts';

/** Only a matrix without gaps is copied in one move. */
function repaysCopy(args: Arguments): boolean {
  const [norm, M, N, , s1, s2] = args as number[];
  return (norm === FROBENIUS_NORM || norm === MAX_NORM) && (s1 === 1 ? s2 === M : s2 === 1 && s1 === N)
    && repaysPass(M * N);
}

export const native = load({
  name: 'dlange',
  base,
  operands: (args) => [matrix(args, 3, 'A', args[1] as number, args[2] as number, READ)],
  from: 168,
  ...(HAS_WEBASSEMBLY && { repaysCopy, inBlocks }),
});

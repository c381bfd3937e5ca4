import { load } from '@strided/internal-native';
import { READ, WRITE, isFloat64Array, matrix, staged } from '@strided/internal-strided';
import { base } from './base.ts';
import { inBlocks } from './blocks.ts';

export const native = load({
  name: 'dcdist',
  base,
  operands(args) {
    const [M, N, K] = args as number[];
    return [
      matrix(args, 3, 'X', M, K, READ),
      matrix(args, 7, 'Y', N, K, READ),
      matrix(args, 11, 'D', M, N, WRITE),
    ];
  },
  from: 300,
  repaysCopy: ([M, N, , X, , , , Y]) =>
    !isFloat64Array(X) || !isFloat64Array(Y) || Math.min(M as number, N as number) >= 3,
  onFloats(args) {
    return staged(this, base, args) ?? 0;
  },
  inBlocks,
});

import { load } from '@strided/internal-native';
import { READ, UPDATE, matrix, pivots } from '@strided/internal-strided';
import { base } from './base.ts';

export const native = load({
  name: 'dgetrs',
  base,
  operands(args) {
    const [, N, NRHS] = args as number[];
    return [
      matrix(args, 3, 'A', N, N, READ),
      pivots(args, 7, N, READ),
      matrix(args, 10, 'B', N, NRHS, UPDATE),
    ];
  },
  from: 200,
  repaysCopy: ([, , NRHS]) => NRHS as number >= 3,
});

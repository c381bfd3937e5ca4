import { load } from '@strided/internal-native';
import { UPDATE, WRITE, matrix, pivots } from '@strided/internal-strided';
import { base } from './base.ts';

export const native = load({
  name: 'dgetrf',
  base,
  operands(args) {
    const [M, N] = args as number[];
    return [
      matrix(args, 2, 'A', M, N, UPDATE),
      pivots(args, 6, Math.min(M, N), WRITE, 'min(M, N)'),
    ];
  },
  from: 150,
  repaysCopy: (args) => Math.min(args[0] as number, args[1] as number) >= 4,
});

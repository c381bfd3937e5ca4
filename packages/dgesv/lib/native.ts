import { load } from '@strided/internal-native';
import { UPDATE, WRITE, matrix, pivots } from '@strided/internal-strided';
import { base } from './base.ts';

export const native = load({
  name: 'dgesv',
  base,
  operands(args) {
    const [N, NRHS] = args as number[];
    return [
      matrix(args, 2, 'A', N, N, UPDATE),
      pivots(args, 6, N, WRITE),
      matrix(args, 9, 'B', N, NRHS, UPDATE),
    ];
  },
  from: 150,
  repaysCopy: () => true,
});

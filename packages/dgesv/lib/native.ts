import { load } from '@strided/internal-native';
import { matrix, UPDATE, vector, WRITE } from '@strided/internal-strided';
import { base } from './base.ts';

export const native = load({
  name: 'dgesv',
  base,
  operands(args) {
    const [N, NRHS] = args as number[];
    return [
      matrix(args, 2, 'A', N, N, UPDATE),
      vector(args, 6, 'IPIV', N, WRITE),
      matrix(args, 9, 'B', N, NRHS, UPDATE),
    ];
  },
  from: 150,
  repaysCopy: () => true,
});

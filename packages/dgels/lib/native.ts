import { load } from '@strided/internal-native';
import { UPDATE, matrix } from '@strided/internal-strided';
import { base } from './base.ts';

export const native = load({
  name: 'dgels',
  base,
  operands(args) {
    const [, M, N, NRHS] = args as number[];
    return [
      matrix(args, 4, 'A', M, N, UPDATE),
      matrix(args, 8, 'B', Math.max(M, N), NRHS, UPDATE),
    ];
  },
  from: 60,
  repaysCopy: () => true,
});

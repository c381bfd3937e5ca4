import { load } from '@strided/internal-native';
import { UPDATE, matrix, triangle } from '@strided/internal-strided';
import { base } from './base.ts';

export const native = load({
  name: 'dpotrf',
  base,
  operands(args) {
    const [uplo, N] = args as number[];
    return [matrix(args, 2, 'A', N, N, UPDATE, triangle(uplo))];
  },
  from: 200,
  repaysCopy: () => true,
});

import { load } from '@strided/internal-native';
import { READ, UPDATE, matrix, triangle, vector } from '@strided/internal-strided';
import { base } from './base.ts';

export const native = load({
  name: 'dtrmv',
  base,
  operands(args) {
    const [uplo, , diag, N] = args as number[];
    return [matrix(args, 4, 'A', N, N, READ, triangle(uplo, diag)), vector(args, 8, 'x', N, UPDATE)];
  },
  from: 400,
});

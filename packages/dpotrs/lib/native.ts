import { load } from '@strided/internal-native';
import { READ, UPDATE, matrix, triangle } from '@strided/internal-strided';
import { base } from './base.ts';

export const native = load({
  name: 'dpotrs',
  base,
  operands(args) {
    const [uplo, N, NRHS] = args as number[];
    return [
      matrix(args, 3, 'A', N, N, READ, triangle(uplo)),
      matrix(args, 7, 'B', N, NRHS, UPDATE),
    ];
  },
  from: 200,
  repaysCopy: ([, , NRHS]) => NRHS as number >= 3,
});

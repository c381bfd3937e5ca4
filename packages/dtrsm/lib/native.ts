import { load } from '@strided/internal-native';
import { LEFT, READ, UPDATE, WRITE, matrix, triangle } from '@strided/internal-strided';
import { base } from './base.ts';

export const native = load({
  name: 'dtrsm',
  base,
  operands(args) {
    const [side, uplo, , diag, M, N, alpha] = args as number[];
    const n = side === LEFT ? M : N;
    return [
      matrix(args, 7, 'A', n, n, alpha === 0 ? 0 : READ, triangle(uplo, diag)),
      matrix(args, 11, 'B', M, N, alpha === 0 ? WRITE : UPDATE),
    ];
  },
  from: 200,
  repaysCopy: (args) => Math.min(args[4] as number, args[5] as number) >= 4,
});

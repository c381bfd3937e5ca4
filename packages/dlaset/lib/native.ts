import { load } from '@strided/internal-native';
import { WRITE, matrix, triangle } from '@strided/internal-strided';
import { base } from './base.ts';

export const native = load({
  name: 'dlaset',
  base,
  operands(args) {
    const [part, M, N] = args as number[];
    return [matrix(args, 5, 'A', M, N, WRITE, triangle(part))];
  },
  from: 256,
});

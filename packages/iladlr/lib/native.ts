import { load } from '@strided/internal-native';
import { READ, matrix } from '@strided/internal-strided';
import { base } from './base.ts';

export const native = load({
  name: 'iladlr',
  base,
  operands: (args) => [matrix(args, 2, 'A', args[0] as number, args[1] as number, READ)],
  from: 90,
});

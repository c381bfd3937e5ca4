import { load } from '@strided/internal-native';
import { READ, UPDATE, repaysPass, vector } from '@strided/internal-strided';
import { base } from './base.ts';
import { inBlocks } from './blocks.ts';

export const native = load({
  name: 'dlartv',
  base,
  operands: (args) =>
    ['X', 'Y', 'C', 'S'].map((name, k) => vector(args, 1 + 3 * k, name, args[0] as number, k < 2 ? UPDATE : READ)),
  from: 104,
  repaysCopy: (args) => [2, 5, 8, 11].every((k) => args[k] === 1) && repaysPass(4 * (args[0] as number)),
  inBlocks,
});

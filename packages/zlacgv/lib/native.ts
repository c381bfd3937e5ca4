import { load } from '@strided/internal-native';
import { UPDATE, vector } from '@strided/internal-strided';
import { base } from './base.ts';

// The kernels take the imaginary parts, as a vector of doubles.
export const native = load({
  name: 'zlacgv',
  base,
  operands: (args) => [vector(args, 1, 'zx', args[0] as number, UPDATE)],
  from: 104,
});

import { checkOptions, checkSurplus, type Input } from '@strided/internal-input';
import type { Into, SameKind } from '@strided/internal-matrix';
import { refuse } from '@strided/internal-strided';
import { applied } from './applied.ts';
import { CLIPPED } from './kernels/apply_function.ts';

export interface ClipOptions extends Into {
  min?: number;
  max?: number;
}

/**
 * Brings each element within bounds. NaN stays NaN.
 *
 * @param a - a vector or a matrix
 * @param options - `min` and `max`, of which either may be left out; and `into`, where to put the result
 *
 * @example
 * console.log(clip([-1, 0.5, 2], { min: 0, max: 1 }).join(' ')); // => 0 0.5 1
 */
export function clip<T extends Input>(a: T, options: ClipOptions): SameKind<T> {
  // NumPy takes the bounds as bare numbers. Passing over those would clip nothing.
  checkOptions('clip', options, ['min', 'max', 'into']);
  checkSurplus('clip', arguments, 2);
  const { min = -Infinity, max = Infinity, into } = options;
  for (const [name, bound] of [['min', min], ['max', max]] as const) {
    if (typeof bound !== 'number') refuse('clip', name, 'a number', bound);
    if (Number.isNaN(bound)) refuse('clip', name, 'a number', bound, RangeError);
  }
  if (min > max) refuse('clip', 'min', `at most max, which is ${max}`, min, RangeError);
  return applied<T>('clip', CLIPPED, a, into, min, max);
}

import { optionsAfter, type Input } from '@strided/internal-input';
import type { Into, SameKind } from '@strided/internal-matrix';
import { applied } from './applied.ts';
import { LOGARITHM } from './kernels/apply_function.ts';

/**
 * Takes the natural logarithm of each element. It is within two roundings of `Math.log`.
 *
 * @param a - a vector or a matrix
 * @param options - `into` is where to put the result
 *
 * @example
 * console.log(log([0, -1, 1]).join(' ')); // => -Infinity NaN 0
 */
export function log<T extends Input>(a: T, options?: Into | number): SameKind<T>;
export function log<T extends Input>(a: T): SameKind<T> {
  return applied<T>('log', LOGARITHM, a, optionsAfter<Into>('log', arguments, 1, ['into']).into);
}

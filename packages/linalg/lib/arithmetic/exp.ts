import { optionsAfter, type Input } from '@strided/internal-input';
import type { Into, SameKind } from '@strided/internal-matrix';
import { applied } from './applied.ts';
import { EXPONENTIAL } from './kernels/apply_function.ts';

/**
 * Raises e to each element. It is within two roundings of `Math.exp`.
 *
 * @param a - a vector or a matrix
 * @param options - `into` is where to put the result
 *
 * @example
 * console.log(exp([0, -Infinity]).join(' ')); // => 1 0
 */
export function exp<T extends Input>(a: T, options?: Into | number): SameKind<T>;
export function exp<T extends Input>(a: T): SameKind<T> {
  return applied<T>('exp', EXPONENTIAL, a, optionsAfter<Into>('exp', arguments, 1, ['into']).into);
}

import { optionsAfter, type Input } from '@strided/internal-input';
import type { Into, SameKind } from '@strided/internal-matrix';
import { applied } from './applied.ts';
import { ROOT } from './kernels/apply_function.ts';

/**
 * Takes the square root of each element.
 *
 * @param a - a vector or a matrix
 * @param options - `into` is where to put the result
 *
 * @example
 * console.log(sqrt([4, 9]).join(' ')); // => 2 3
 */
export function sqrt<T extends Input>(a: T, options?: Into | number): SameKind<T>;
export function sqrt<T extends Input>(a: T): SameKind<T> {
  return applied<T>('sqrt', ROOT, a, optionsAfter<Into>('sqrt', arguments, 1, ['into']).into);
}

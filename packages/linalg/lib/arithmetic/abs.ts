import { optionsAfter, type Input } from '@strided/internal-input';
import type { Into, SameKind } from '@strided/internal-matrix';
import { applied } from './applied.ts';
import { ABSOLUTE } from './kernels/apply_function.ts';

/**
 * Takes the absolute value of each element.
 *
 * @param a - a vector or a matrix
 * @param options - `into` is where to put the result
 *
 * @example
 * console.log(abs([-4, 9]).join(' ')); // => 4 9
 */
export function abs<T extends Input>(a: T, options?: Into | number): SameKind<T>;
export function abs<T extends Input>(a: T): SameKind<T> {
  return applied<T>('abs', ABSOLUTE, a, optionsAfter<Into>('abs', arguments, 1, ['into']).into);
}

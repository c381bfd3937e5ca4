import { checkSurplus, type Source } from '@strided/internal-input';
import { combined } from '../shared/elementwise.ts';
import type { SameKind } from '../values/types.ts';

/**
 * Adds two vectors, or two matrices, element by element.
 *
 * @param a - a vector or a matrix
 * @param b - another of the same shape
 *
 * @example
 * console.log(add([1, 2], [3, 4]).join(' ')); // => 4 6
 */
export function add<T extends Source>(a: T, b: Source): SameKind<T> {
  checkSurplus('add', arguments, 2);
  return combined<T>('add', a, 1, b);
}

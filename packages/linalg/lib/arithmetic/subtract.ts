import { checkSurplus, type Source } from '@strided/internal-input';
import { combined } from '../shared/elementwise.ts';
import type { SameKind } from '../values/types.ts';

/**
 * Subtracts two vectors, or two matrices, element by element.
 *
 * @param a - a vector or a matrix
 * @param b - another of the same shape
 *
 * @example
 * console.log(subtract([1, 2], [3, 4]).join(' ')); // => -2 -2
 */
export function subtract<T extends Source>(a: T, b: Source): SameKind<T> {
  checkSurplus('subtract', arguments, 2);
  return combined<T>('subtract', a, -1, b);
}

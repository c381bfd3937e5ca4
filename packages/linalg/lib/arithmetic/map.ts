import { checkIntact, checkSurplus, type Input } from '@strided/internal-input';
import { readEither, sameKind, type SameKind } from '@strided/internal-matrix';
import { refuse } from '@strided/internal-strided';
import { tabulated } from '../base/tabulated.ts';

/**
 * Applies a function to every element.
 *
 * @param a - a vector or a matrix
 * @param f - gets an element, and then its index in a vector, or its row and column in a matrix
 *
 * @example
 * console.log(map([1, 4, 9], Math.sqrt).join(' ')); // => 1 2 3
 */
export function map<T extends Input>(a: T, f: (element: number, i: number, j: number) => number): SameKind<T> {
  checkSurplus('map', arguments, 2);
  const given = readEither('map', 'a', a);
  if (typeof f !== 'function') refuse('map', 'f', 'a function', f);
  const { rows, columns, data, isVector } = given;
  const ofVector = f as (element: number, i: number) => number;
  const valueAt = (i: number, j: number): number => (isVector ? ofVector(data[i], i) : f(data[i * columns + j], i, j));
  const result = tabulated('map', rows, columns, valueAt);
  checkIntact('map', 'a', given);
  return sameKind<T>(given, result);
}

import { checkEnd, type Input } from '@strided/internal-input';
import { refuse } from '@strided/internal-strided';
import { tabulated } from '../shared/arrays/tabulated.ts';
import { readEither, sameKind } from '../values/read.ts';
import type { SameKind } from '../values/types.ts';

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
  checkEnd('map', arguments, 2);
  const given = readEither('map', 'a', a);
  if (typeof f !== 'function') refuse('map', 'f', 'a function', f);
  const { rows, columns, data, isVector } = given;
  const ofVector = f as (element: number, i: number) => number;
  const valueAt = (i: number, j: number): number => (isVector ? ofVector(data[i], i) : f(data[i * columns + j], i, j));
  return sameKind<T>(given, rows, tabulated('map', rows, columns, valueAt));
}

import { checkIntact, optionsAfter, uncleared, type Input } from '@strided/internal-input';
import { copy, readEither, resultOf, rowMajor, targetOf, type Into, type SameKind } from '@strided/internal-matrix';
import { refuse } from '@strided/internal-strided';
import { checkedResult } from '../base/tabulated.ts';

/**
 * Applies a function to every element.
 *
 * @param a - a vector or a matrix
 * @param f - gets an element, and then its index in a vector, or its row and column in a matrix
 * @param options - `into` is where to put the result. If f throws, it is as it was.
 *
 * @example
 * console.log(map([1, 4, 9], Math.sqrt).join(' ')); // => 1 2 3
 */
export function map<T extends Input>(a: T, f: (element: number, i: number, j: number) => number,
  options?: Into | number): SameKind<T>;
export function map<T extends Input>(a: T, f: (element: number, ...indices: number[]) => number): SameKind<T> {
  const { into } = optionsAfter<Into>('map', arguments, 2, ['into']);
  const given = readEither('map', 'a', a);
  if (typeof f !== 'function') refuse('map', 'f', 'a function', f);
  // A wrong `into` is refused before the work, and is looked at again after f has run.
  if (into !== undefined) targetOf('map', into, given);
  const { rows, columns, data, isVector } = given;
  const results = uncleared('map', rows, columns);
  // `tabulated` would add a second call for each element, which takes as long as most functions.
  for (let i = 0, k = 0; k < results.length; i++) {
    for (let j = 0; j < columns; j++, k++) {
      results[k] = checkedResult('map', isVector ? f(data[k], i) : f(data[k], i, j), i, j);
    }
  }
  checkIntact('map', 'a', given);
  const result = rowMajor(rows, columns, results);
  return resultOf(into, given, into === undefined ? result : copy(result, targetOf('map', into, given)));
}

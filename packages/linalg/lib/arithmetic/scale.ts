import { checkSurplus, type Source } from '@strided/internal-input';
import { checkNumber } from '@strided/internal-strided';
import { readEither, sameKind } from '../values/read.ts';
import type { SameKind } from '../values/types.ts';

/**
 * Multiplies every element by a number.
 *
 * @param a - a vector or a matrix
 * @param factor - the number
 *
 * @example
 * console.log(scale([1, 2], 3).join(' ')); // => 3 6
 */
export function scale<T extends Source>(a: T, factor: number): SameKind<T> {
  checkSurplus('scale', arguments, 2);
  const given = readEither('scale', 'a', a);
  checkNumber('scale', 'factor', factor);
  const scaled = given.data.slice();
  for (let k = 0; k < scaled.length; k++) scaled[k] *= factor;
  return sameKind<T>(given, given.rows, scaled);
}

import type { MatrixInput, VectorInput } from '@strided/internal-input';
import type { PerOption } from '@strided/internal-matrix';
import { linesIn, placesOfExtremes } from './reductions.ts';

/**
 * Finds the index of the least element of each row, or each column. A tie goes to the lower one, and NaN is refused.
 *
 * @param a - a matrix
 * @param options - `per` is `'row'` or `'column'`
 *
 * @example
 * console.log(argmin([[1, 5], [3, 2]], { per: 'column' }).join(' ')); // => 0 1
 */
export function argmin(a: MatrixInput, options: PerOption): number[];
/**
 * Finds the index of the least element of a vector. A tie goes to the lower one, and NaN is refused.
 *
 * @param a - a vector
 *
 * @example
 * console.log(argmin([1, 3, 5])); // => 0
 */
export function argmin(a: VectorInput): number;
export function argmin(): number | number[] {
  return placesOfExtremes(linesIn('argmin', arguments, 1), 'least');
}

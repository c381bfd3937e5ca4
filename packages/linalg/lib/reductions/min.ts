import type { Input, MatrixInput } from '@strided/internal-input';
import type { PerOption } from '@strided/internal-matrix';
import { extremesOf, linesIn, reduced } from './reductions.ts';

/**
 * Finds the least of each row, or each column. NaN spreads.
 *
 * @param a - a matrix
 * @param options - `per` is `'row'` or `'column'`
 *
 * @example
 * console.log(min([[1, 5], [3, 2]], { per: 'column' }).join(' ')); // => 1 2
 */
export function min(a: MatrixInput, options: PerOption): Float64Array;
/**
 * Finds the least of all the elements. NaN spreads.
 *
 * @param a - a vector or a matrix
 *
 * @example
 * console.log(min([1, 3, 5])); // => 1
 */
export function min(a: Input): number;
export function min(): number | Float64Array {
  const lines = linesIn('min', arguments, 1);
  return reduced(lines, extremesOf(lines, 'least'));
}

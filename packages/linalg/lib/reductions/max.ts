import type { Input, MatrixInput } from '@strided/internal-input';
import type { PerOption } from '@strided/internal-matrix';
import { extremesOf, linesIn, reduced } from './reductions.ts';

/**
 * Finds the greatest of each row, or each column. NaN spreads.
 *
 * @param a - a matrix
 * @param options - `per` is `'row'` or `'column'`
 *
 * @example
 * console.log(max([[1, 5], [3, 2]], { per: 'column' }).join(' ')); // => 3 5
 */
export function max(a: MatrixInput, options: PerOption): Float64Array;
/**
 * Finds the greatest of all the elements. NaN spreads.
 *
 * @param a - a vector or a matrix
 *
 * @example
 * console.log(max([1, 3, 5])); // => 5
 */
export function max(a: Input): number;
export function max(): number | Float64Array {
  const lines = linesIn('max', arguments, 1);
  return reduced(lines, extremesOf(lines, 'most'));
}

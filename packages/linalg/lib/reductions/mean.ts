import type { Input, MatrixInput } from '@strided/internal-input';
import type { PerOption } from '@strided/internal-matrix';
import { centresOf, meansIn } from '../base/centres.ts';
import { linesIn, reduced } from './reductions.ts';

/**
 * Computes the mean of each row, or each column.
 *
 * @param a - a matrix
 * @param options - `per` is `'row'` or `'column'`
 *
 * @example
 * console.log(mean([[1, 5], [3, 2]], { per: 'column' }).join(' ')); // => 2 3.5
 */
export function mean(a: MatrixInput, options: PerOption): Float64Array;
/**
 * Computes the mean of all the elements.
 *
 * @param a - a vector or a matrix
 *
 * @example
 * console.log(mean([1, 3, 5])); // => 3
 */
export function mean(a: Input): number;
export function mean(): number | Float64Array {
  const lines = linesIn('mean', arguments, 1);
  return reduced(lines, meansIn(centresOf(lines)));
}

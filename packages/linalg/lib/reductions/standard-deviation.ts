import type { Input, MatrixInput } from '@strided/internal-input';
import type { PerOption } from '@strided/internal-matrix';
import { variancesOf, type Population } from './reductions.ts';

/**
 * Computes the root of the variance of each row, or each column.
 *
 * @param a - a matrix
 * @param options - `per` is `'row'` or `'column'`, and `population` divides by the number of elements
 *
 * @example
 * console.log(standardDeviation([[1, 5], [3, 2]], { per: 'column', population: true }).join(' ')); // => 1 1.5
 */
export function standardDeviation(a: MatrixInput, options: PerOption & Population): Float64Array;
/**
 * Computes the root of the variance of all the elements.
 *
 * @param a - a vector or a matrix
 * @param options - `population` divides by the number of elements
 *
 * @example
 * console.log(standardDeviation([1, 3, 5])); // => 2
 */
export function standardDeviation(a: Input, options?: Population | number): number;
export function standardDeviation(): number | Float64Array {
  return variancesOf('standardDeviation', arguments, true);
}

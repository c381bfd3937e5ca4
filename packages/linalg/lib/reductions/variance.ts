import type { Input, MatrixInput } from '@strided/internal-input';
import type { PerOption } from '@strided/internal-matrix';
import { variancesOf, type Population } from './reductions.ts';

/**
 * Computes the variance of each row, or each column. The divisor is one fewer than the elements.
 *
 * @param a - a matrix
 * @param options - `per` is `'row'` or `'column'`, and `population` divides by the number of elements
 *
 * @example
 * console.log(variance([[1, 5], [3, 2]], { per: 'column' }).join(' ')); // => 2 4.5
 */
export function variance(a: MatrixInput, options: PerOption & Population): Float64Array;
/**
 * Computes the variance of all the elements. The divisor is one fewer than the elements.
 *
 * @param a - a vector or a matrix
 * @param options - `population` divides by the number of elements
 *
 * @example
 * console.log(variance([1, 3, 5])); // => 4
 */
export function variance(a: Input, options?: Population | number): number;
export function variance(): number | Float64Array {
  return variancesOf('variance', arguments, false);
}

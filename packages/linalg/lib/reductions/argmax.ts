import type { MatrixInput, VectorInput } from '@strided/internal-input';
import type { PerOption } from '@strided/internal-matrix';
import { linesIn, placesOfExtremes } from './reductions.ts';

/**
 * Finds the index of the greatest element of each row, or each column. A tie goes to the lower one, and NaN is refused.
 *
 * @param a - a matrix
 * @param options - `per` is `'row'` or `'column'`
 *
 * @example
 * console.log(argmax([[1, 5], [3, 2]], { per: 'column' }).join(' ')); // => 1 0
 */
export function argmax(a: MatrixInput, options: PerOption): number[];
/**
 * Finds the index of the greatest element of a vector. A tie goes to the lower one, and NaN is refused.
 *
 * @param a - a vector
 *
 * @example
 * console.log(argmax([1, 3, 5])); // => 2
 */
export function argmax(a: VectorInput): number;
export function argmax(): number | number[] {
  return placesOfExtremes(linesIn('argmax', arguments, 1), 'most');
}

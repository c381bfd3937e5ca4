import {
  checkLeading,
  checkSize,
  isRowMajor,
  type InputArray,
  type NumericArray,
  type Order,
} from '@strided/internal-strided';
import { ndarray } from './ndarray.ts';

/**
 * Forms the first `N` columns of `Q`, from the reflections that dgeqrf left.
 *
 * @param order - how the matrices are stored
 * @param M - number of rows of `Q`
 * @param N - number of columns to form, at most `M`
 * @param K - number of reflections, at most `N`
 * @param A - the reflections, below the diagonal of its first `K` columns; it is overwritten with `Q`
 * @param LDA - step between stored rows or columns of `A`, at least their length
 * @param TAU - the factors of the reflections
 * @returns 0
 * @throws TypeError if an argument is of the wrong kind
 * @throws RangeError if a size is negative, a view leaves its array, or an output overlaps another argument
 *
 * @example
 * // The reflection that dgeqrf makes of the column [3, 4].
 * const A = Float64Array.of(-5, 0, 0.5, 0);
 * const TAU = Float64Array.of(1.6);
 * dorgqr('row-major', 2, 2, 1, A, 2, TAU);
 * console.log(A[0].toFixed(3), A[1].toFixed(3)); // => -0.600 -0.800
 */
export function dorgqr(order: Order, M: number, N: number, K: number, A: NumericArray, LDA: number,
  TAU: InputArray): number {
  const rowMajor = isRowMajor('dorgqr', order);
  checkSize('dorgqr', 'M', M);
  checkSize('dorgqr', 'N', N);
  checkSize('dorgqr', 'K', K);
  checkLeading('dorgqr', 'LDA', rowMajor, M, N, LDA);
  return ndarray(M, N, K, A, rowMajor ? LDA : 1, rowMajor ? 1 : LDA, 0, TAU, 1, 0);
}

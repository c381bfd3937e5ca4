import { checkLeading, isRowMajor, type InputArray, type Norm, type Order } from '@strided/internal-strided';
import { ndarray } from './ndarray.ts';

/**
 * Computes a norm of a matrix. Any NaN gives NaN, and the Frobenius norm neither overflows nor underflows on the way.
 *
 * @param order - how `A` is stored
 * @param norm - the largest absolute value (`'max'`), column sum (`'one'`) or row sum (`'infinity'`), or `'frobenius'`
 * @param M - number of rows
 * @param N - number of columns
 * @param A - the matrix
 * @param LDA - step between stored rows or columns, at least their length
 * @param work - never touched; accepted for compatibility with LAPACK
 * @returns the norm, or 0 for an empty matrix
 * @throws TypeError if an option is unknown, a size is not an integer, or `A` is not numeric
 * @throws RangeError if `LDA` is too small, or the matrix leaves its array
 *
 * @example
 * const A = Float64Array.of(1, -2, -2, 4, 0, 12); // 3 by 2, by rows
 * console.log(dlange('row-major', 'one', 3, 2, A, 2)); // => 18
 * console.log(dlange('row-major', 'frobenius', 3, 2, A, 2)); // => 13
 * // The first column alone.
 * console.log(dlange.ndarray('max', 3, 1, A, 2, 1, 0)); // => 2
 */
export function dlange(order: Order, norm: Norm, M: number, N: number, A: InputArray, LDA: number,
  work?: InputArray | null): number {
  const rowMajor = isRowMajor('dlange', order);
  checkLeading('dlange', 'LDA', rowMajor, M, N, LDA);
  return ndarray(norm, M, N, A, rowMajor ? LDA : 1, rowMajor ? 1 : LDA, 0, work, 1, 0);
}

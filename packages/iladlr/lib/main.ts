import { checkLeading, isFloat64Array, isRowMajor, type InputArray, type Order } from '@strided/internal-strided';
import { fromCorners, ndarray } from './ndarray.ts';

/**
 * Finds the last row of a matrix that has a non-zero element. NaN is non-zero, and -0 is zero.
 *
 * @param order - how `A` is stored
 * @param M - number of rows
 * @param N - number of columns
 * @param A - the matrix
 * @param LDA - step between stored rows or columns, at least their length
 * @returns the zero-based index of that row, or -1 if there is none
 * @throws TypeError if `order` is unknown, a size is not an integer, or `A` is not numeric
 * @throws RangeError if `LDA` is too small, or the matrix leaves its array
 *
 * @example
 * const A = Float64Array.of(1, 2, 3, 0, 0, 0); // 3 by 2, by rows
 * console.log(iladlr('row-major', 3, 2, A, 2)); // => 1
 * // Swapping the sizes and the strides finds the last non-zero column.
 * console.log(iladlr.ndarray(2, 3, A, 1, 2, 0)); // => 1
 */
export function iladlr(order: Order, M: number, N: number, A: InputArray, LDA: number): number {
  const rowMajor = isRowMajor('iladlr', order);
  checkLeading('iladlr', 'LDA', rowMajor, M, N, LDA);
  // The last element both bounds this form and settles most calls. Checking all four corners would lose to an
  // unchecked exit.
  if (isFloat64Array(A) && Number.isInteger(M) && Number.isInteger(N) && M > 0 && N > 0) {
    const last = A[rowMajor ? (M - 1) * LDA + N - 1 : (N - 1) * LDA + M - 1];
    if (last !== undefined) return last !== 0 ? M - 1 : fromCorners(M, N, A, rowMajor ? LDA : 1, rowMajor ? 1 : LDA, 0);
  }
  return ndarray(M, N, A, rowMajor ? LDA : 1, rowMajor ? 1 : LDA, 0);
}

import { checkLeading, isRowMajor, type InputArray, type Order } from '@strided/internal-strided';
import { ndarray } from './ndarray.ts';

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
 */
export function iladlr(order: Order, M: number, N: number, A: InputArray, LDA: number): number {
  const rowMajor = isRowMajor('iladlr', order);
  checkLeading('iladlr', rowMajor, M, N, LDA);
  return ndarray(M, N, A, rowMajor ? LDA : 1, rowMajor ? 1 : LDA, 0);
}

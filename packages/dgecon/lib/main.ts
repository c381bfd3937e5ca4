import { checkLeading, checkSize, isRowMajor, type InputArray, type Order } from '@strided/internal-strided';
import { ndarray } from './ndarray.ts';

/**
 * Estimates the reciprocal of a matrix's condition number, from dgetrf's factors and the matrix's norm.
 *
 * @param order - how the matrices are stored
 * @param norm - the norm in which to measure
 * @param N - order of `A`
 * @param A - the factors that dgetrf left
 * @param LDA - step between stored rows or columns of `A`, at least their length
 * @param anorm - that norm of the matrix before it was factored, which dlange gives
 * @returns the estimate: 1 if `N` is 0, and 0 for a zero pivot, for a zero `anorm`, or if a solve overflows
 * @throws TypeError if an argument is of the wrong kind
 * @throws RangeError if `N` or `anorm` is negative, or the view leaves its array
 *
 * @example
 * // What dgetrf makes of [[1, 2], [3, 4]], whose one norm is 6.
 * const A = Float64Array.of(3, 4, 1 / 3, 2 / 3);
 * const rcond = dgecon('row-major', 'one', 2, A, 2, 6);
 * console.log(rcond.toFixed(3)); // => 0.048
 */
export function dgecon(order: Order, norm: 'one' | 'infinity', N: number, A: InputArray, LDA: number,
  anorm: number): number {
  const rowMajor = isRowMajor('dgecon', order);
  checkSize('dgecon', 'N', N);
  checkLeading('dgecon', 'LDA', rowMajor, N, N, LDA);
  return ndarray(norm, N, A, rowMajor ? LDA : 1, rowMajor ? 1 : LDA, 0, anorm);
}

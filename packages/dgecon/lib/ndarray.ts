import { checkNumber, checkSize, normCode, perform, refuse, type InputArray } from '@strided/internal-strided';
import { native } from './native.ts';

/**
 * Estimates the reciprocal of a matrix's condition number, from dgetrf's factors and the matrix's norm.
 * Element `(i, j)` of a matrix is at `offset + i*stride1 + j*stride2`.
 *
 * @param norm - the norm in which to measure
 * @param N - order of `A`
 * @param A - the factors that dgetrf left
 * @param strideA1 - step from one row of `A` to the next
 * @param strideA2 - step from one column of `A` to the next
 * @param offsetA - index of element `(0, 0)` of `A`
 * @param anorm - that norm of the matrix before it was factored, which dlange gives
 * @returns the estimate: 1 if `N` is 0, and 0 for a zero pivot, for a zero `anorm`, or if a solve overflows
 * @throws TypeError if an argument is of the wrong kind
 * @throws RangeError if `N` or `anorm` is negative, or the view leaves its array
 *
 * @example
 * // What dgetrf makes of [[1, 2], [3, 4]], whose one norm is 6.
 * const A = Float64Array.of(3, 4, 1 / 3, 2 / 3);
 * const rcond = dgecon.ndarray('one', 2, A, 2, 1, 0, 6);
 * console.log(rcond.toFixed(3)); // => 0.048
 */
export function ndarray(norm: 'one' | 'infinity', N: number, A: InputArray, strideA1: number, strideA2: number,
  offsetA: number, anorm: number): number {
  if (norm !== 'one' && norm !== 'infinity') refuse('dgecon', 'norm', "'one' or 'infinity'", norm);
  checkSize('dgecon', 'N', N);
  checkNumber('dgecon', 'anorm', anorm);
  if (anorm < 0) refuse('dgecon', 'anorm', 'at least 0', anorm, RangeError);
  const estimate = perform(native, [normCode('dgecon', norm), N, A, strideA1, strideA2, offsetA, anorm], 10 * N * N);
  return N === 0 ? 1 : estimate;
}

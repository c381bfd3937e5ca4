import { MOST_ROWS, checkSize, perform, refuse, type NumericArray } from '@strided/internal-strided';
import { native } from './native.ts';

/**
 * Factors a matrix as `A = P*L*U`, with partial pivoting.
 * Element `(i, j)` of a matrix is at `offset + i*stride1 + j*stride2`.
 *
 * @param M - number of rows
 * @param N - number of columns
 * @param A - the matrix, overwritten with `U` and, below the diagonal, `L` without its ones
 * @param strideA1 - step from one row of `A` to the next
 * @param strideA2 - step from one column of `A` to the next
 * @param offsetA - index of element `(0, 0)` of `A`
 * @param IPIV - gets min(M, N) zero-based rows: step `i` swapped rows `i` and `IPIV[i]`
 * @param strideIPIV - step between elements of `IPIV`
 * @param offsetIPIV - index of the first element of `IPIV`
 * @returns 0, or `k` if `U` has its first zero at diagonal element `k`, counted from 1
 * @throws TypeError if an argument is of the wrong kind
 * @throws RangeError if a size is negative, a view leaves its array, or an output overlaps itself or another argument
 *
 * @example
 * const A = Float64Array.of(1, 2, 4, 4);
 * const IPIV = new Int32Array(2);
 * const status = dgetrf.ndarray(2, 2, A, 2, 1, 0, IPIV, 1, 0);
 * console.log(status, A.join(' '), IPIV.join(' ')); // => 0 4 4 0.25 1 1 1
 */
export function ndarray(M: number, N: number, A: NumericArray, strideA1: number, strideA2: number, offsetA: number,
  IPIV: Int32Array, strideIPIV: number, offsetIPIV: number): number {
  checkSize('dgetrf', 'M', M);
  checkSize('dgetrf', 'N', N);
  if (M > MOST_ROWS) refuse('dgetrf', 'M', 'at most 2^31', M, RangeError);
  const n = Math.min(M, N);
  return perform(native, [M, N, A, strideA1, strideA2, offsetA, IPIV, strideIPIV, offsetIPIV],
    n * n * (Math.max(M, N) - n / 3) / 2);
}

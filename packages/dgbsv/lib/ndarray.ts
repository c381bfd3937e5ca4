import { MOST_ROWS, checkSize, perform, refuse, type NumericArray } from '@strided/internal-strided';
import { native } from './native.ts';

/**
 * Solves `A*X = B` for a band matrix `A`, by LU factorization with partial pivoting.
 * Element `(i, j)` of a matrix is at `offset + i*stride1 + j*stride2`.
 *
 * @param N - order of `A`
 * @param KL - number of diagonals below the main one
 * @param KU - number of diagonals above the main one
 * @param NRHS - number of columns of `B`
 * @param AB - `2*KL + KU + 1` rows and `N` columns, with `A(i, j)` at `(KL + KU + i - j, j)`; overwritten with the
 * factors
 * @param strideAB1 - step from one row of `AB` to the next
 * @param strideAB2 - step from one column of `AB` to the next
 * @param offsetAB - index of element `(0, 0)` of `AB`
 * @param IPIV - gets the `N` pivots: step `i` swapped rows `i` and `IPIV[i]`, counted from 0
 * @param strideIPIV - step between elements of `IPIV`
 * @param offsetIPIV - index of the first element of `IPIV`
 * @param B - the right-hand sides, overwritten with `X`
 * @param strideB1 - step from one row of `B` to the next
 * @param strideB2 - step from one column of `B` to the next
 * @param offsetB - index of element `(0, 0)` of `B`
 * @returns 0, or the place of the first zero pivot, counted from 1
 * @throws TypeError if an argument is of the wrong kind
 * @throws RangeError if a size is negative, a view leaves its array, or an output overlaps another argument
 *
 * @example
 * const AB = Float64Array.of(0, 0, 0, 0, 4, 5, 0, 2, 3, 1, 1, 0);
 * const IPIV = new Int32Array(3);
 * const B = Float64Array.of(8, 20, 11);
 * dgbsv.ndarray(3, 1, 1, 1, AB, 3, 1, 0, IPIV, 1, 0, B, 1, 1, 0);
 * console.log(B[0].toFixed(3), B[1].toFixed(3), B[2].toFixed(3)); // => 1.000 2.000 3.000
 */
export function ndarray(N: number, KL: number, KU: number, NRHS: number, AB: NumericArray, strideAB1: number,
  strideAB2: number, offsetAB: number, IPIV: Int32Array, strideIPIV: number, offsetIPIV: number, B: NumericArray,
  strideB1: number, strideB2: number, offsetB: number): number {
  checkSize('dgbsv', 'N', N);
  if (N > MOST_ROWS) refuse('dgbsv', 'N', 'at most 2^31', N, RangeError);
  checkSize('dgbsv', 'KL', KL);
  checkSize('dgbsv', 'KU', KU);
  checkSize('dgbsv', 'NRHS', NRHS);
  return perform(native, [N, KL, KU, NRHS, AB, strideAB1, strideAB2, offsetAB, IPIV, strideIPIV, offsetIPIV, B,
    strideB1, strideB2, offsetB], N * (Math.min(KL, N) + NRHS + 1) * Math.min(KL + KU + 1, N));
}

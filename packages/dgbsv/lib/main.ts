import { checkLeading, checkSize, isRowMajor, type NumericArray, type Order } from '@strided/internal-strided';
import { ndarray } from './ndarray.ts';

/**
 * Solves `A*X = B` for a band matrix `A`, by LU factorization with partial pivoting.
 *
 * @param order - how the matrices are stored
 * @param N - order of `A`
 * @param KL - number of diagonals below the main one
 * @param KU - number of diagonals above the main one
 * @param NRHS - number of columns of `B`
 * @param AB - `2*KL + KU + 1` rows and `N` columns, with `A(i, j)` at `(KL + KU + i - j, j)`; overwritten with the
 * factors
 * @param LDAB - step between stored rows or columns of `AB`, at least their length
 * @param IPIV - gets the `N` pivots: step `i` swapped rows `i` and `IPIV[i]`, counted from 0
 * @param B - the right-hand sides, overwritten with `X`
 * @param LDB - step between stored rows or columns of `B`, at least their length
 * @returns 0, or the place of the first zero pivot, counted from 1
 * @throws TypeError if an argument is of the wrong kind
 * @throws RangeError if a size is negative, a view leaves its array, or an output overlaps another argument
 *
 * @example
 * const AB = Float64Array.of(0, 0, 0, 0, 4, 5, 0, 2, 3, 1, 1, 0);
 * const IPIV = new Int32Array(3);
 * const B = Float64Array.of(8, 20, 11);
 * dgbsv('row-major', 3, 1, 1, 1, AB, 3, IPIV, B, 1);
 * console.log(B[0].toFixed(3), B[1].toFixed(3), B[2].toFixed(3)); // => 1.000 2.000 3.000
 */
export function dgbsv(order: Order, N: number, KL: number, KU: number, NRHS: number, AB: NumericArray, LDAB: number,
  IPIV: Int32Array, B: NumericArray, LDB: number): number {
  const rowMajor = isRowMajor('dgbsv', order);
  checkSize('dgbsv', 'N', N);
  checkSize('dgbsv', 'KL', KL);
  checkSize('dgbsv', 'KU', KU);
  checkSize('dgbsv', 'NRHS', NRHS);
  checkLeading('dgbsv', 'LDAB', rowMajor, 2 * KL + KU + 1, N, LDAB);
  checkLeading('dgbsv', 'LDB', rowMajor, N, NRHS, LDB);
  return ndarray(N, KL, KU, NRHS, AB, rowMajor ? LDAB : 1, rowMajor ? 1 : LDAB, 0, IPIV, 1, 0, B, rowMajor ? LDB : 1,
    rowMajor ? 1 : LDB, 0);
}

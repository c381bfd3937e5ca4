import { checkLeading, checkSize, isRowMajor, type NumericArray, type Order } from '@strided/internal-strided';
import { ndarray } from './ndarray.ts';

/**
 * Solves `A*X = B` for a tridiagonal `A`, by elimination with partial pivoting.
 *
 * @param order - how the matrices are stored
 * @param N - order of `A`
 * @param NRHS - number of columns of `B`
 * @param DL - the `N - 1` elements below the diagonal, destroyed
 * @param D - the diagonal, destroyed
 * @param DU - the `N - 1` elements above the diagonal, destroyed
 * @param B - the right-hand sides, overwritten with `X`
 * @param LDB - step between stored rows or columns of `B`, at least their length
 * @returns 0, or the place of the first zero pivot, counted from 1
 * @throws TypeError if an argument is of the wrong kind
 * @throws RangeError if a size is negative, a view leaves its array, or an output overlaps another argument
 *
 * @example
 * const DL = Float64Array.of(1, 1);
 * const D = Float64Array.of(0, 2, 3);
 * const DU = Float64Array.of(4, 5);
 * const B = Float64Array.of(8, 20, 11);
 * dgtsv('row-major', 3, 1, DL, D, DU, B, 1);
 * console.log(B[0].toFixed(3), B[1].toFixed(3), B[2].toFixed(3)); // => 1.000 2.000 3.000
 */
export function dgtsv(order: Order, N: number, NRHS: number, DL: NumericArray, D: NumericArray, DU: NumericArray,
  B: NumericArray, LDB: number): number {
  const rowMajor = isRowMajor('dgtsv', order);
  checkSize('dgtsv', 'N', N);
  checkSize('dgtsv', 'NRHS', NRHS);
  checkLeading('dgtsv', 'LDB', rowMajor, N, NRHS, LDB);
  return ndarray(N, NRHS, DL, 1, 0, D, 1, 0, DU, 1, 0, B, rowMajor ? LDB : 1, rowMajor ? 1 : LDB, 0);
}

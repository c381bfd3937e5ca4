import { checkSize, perform, type NumericArray } from '@strided/internal-strided';
import { native } from './native.ts';

/**
 * Solves `A*X = B` for a tridiagonal `A`, by elimination with partial pivoting.
 * Element `(i, j)` of a matrix is at `offset + i*stride1 + j*stride2`.
 *
 * @param N - order of `A`
 * @param NRHS - number of columns of `B`
 * @param DL - the `N - 1` elements below the diagonal, destroyed
 * @param strideDL - step between elements of `DL`
 * @param offsetDL - index of the first element of `DL`
 * @param D - the diagonal, destroyed
 * @param strideD - step between elements of `D`
 * @param offsetD - index of the first element of `D`
 * @param DU - the `N - 1` elements above the diagonal, destroyed
 * @param strideDU - step between elements of `DU`
 * @param offsetDU - index of the first element of `DU`
 * @param B - the right-hand sides, overwritten with `X`
 * @param strideB1 - step from one row of `B` to the next
 * @param strideB2 - step from one column of `B` to the next
 * @param offsetB - index of element `(0, 0)` of `B`
 * @returns 0, or the place of the first zero pivot, counted from 1
 * @throws TypeError if an argument is of the wrong kind
 * @throws RangeError if a size is negative, a view leaves its array, or an output overlaps another argument
 *
 * @example
 * const DL = Float64Array.of(1, 1);
 * const D = Float64Array.of(0, 2, 3);
 * const DU = Float64Array.of(4, 5);
 * const B = Float64Array.of(8, 20, 11);
 * dgtsv.ndarray(3, 1, DL, 1, 0, D, 1, 0, DU, 1, 0, B, 1, 1, 0);
 * console.log(B[0].toFixed(3), B[1].toFixed(3), B[2].toFixed(3)); // => 1.000 2.000 3.000
 */
export function ndarray(N: number, NRHS: number, DL: NumericArray, strideDL: number, offsetDL: number, D: NumericArray,
  strideD: number, offsetD: number, DU: NumericArray, strideDU: number, offsetDU: number, B: NumericArray,
  strideB1: number, strideB2: number, offsetB: number): number {
  checkSize('dgtsv', 'N', N);
  checkSize('dgtsv', 'NRHS', NRHS);
  return perform(native, [N, NRHS, DL, strideDL, offsetDL, D, strideD, offsetD, DU, strideDU, offsetDU, B, strideB1,
    strideB2, offsetB], N * (2 + 3 * NRHS));
}

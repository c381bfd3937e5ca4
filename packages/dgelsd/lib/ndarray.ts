import { checkNumber, checkSize, perform, refuse, type NumericArray } from '@strided/internal-strided';
import { native } from './native.ts';

/**
 * Finds the least-squares solution of `A*X = B` that has the least norm, at any rank, by the SVD. NaN or Infinity in
 * the input is refused.
 * Element `(i, j)` of a matrix is at `offset + i*stride1 + j*stride2`.
 *
 * @param M - number of rows of `A`
 * @param N - number of columns of `A`
 * @param NRHS - number of right-hand sides, which are the columns of `B`
 * @param A - the matrix, which is destroyed
 * @param strideA1 - step from one row of `A` to the next
 * @param strideA2 - step from one column of `A` to the next
 * @param offsetA - index of element `(0, 0)` of `A`
 * @param B - max(M, N) rows: the right-hand sides, and then `X` in the first `N`. The rest are unspecified.
 * @param strideB1 - step from one row of `B` to the next
 * @param strideB2 - step from one column of `B` to the next
 * @param offsetB - index of element `(0, 0)` of `B`
 * @param S - gets the min(M, N) singular values, in descending order
 * @param strideS - step between elements of `S`
 * @param offsetS - index of the first element of `S`
 * @param rcond - singular values at or below `rcond*S[0]` count as zero. A negative one means `max(M, N) * 2^-52`.
 * @returns the rank, or -1 if an iteration reached its cap, which no finite matrix is known to do
 * @throws TypeError if an argument is of the wrong kind
 * @throws RangeError if a size is negative, a view leaves its array, or an output overlaps another argument
 *
 * @example
 * // With two equal columns, any x + y = 2 fits best. This is the shortest such solution.
 * const A = Float64Array.of(1, 1, 1, 1, 1, 1);
 * const B = Float64Array.of(1, 2, 3);
 * const S = new Float64Array(2);
 * dgelsd.ndarray(3, 2, 1, A, 2, 1, 0, B, 1, 1, 0, S, 1, 0, -1);
 * console.log(B[0].toFixed(3), B[1].toFixed(3)); // => 1.000 1.000
 */
export function ndarray(M: number, N: number, NRHS: number, A: NumericArray, strideA1: number, strideA2: number,
  offsetA: number, B: NumericArray, strideB1: number, strideB2: number, offsetB: number, S: NumericArray,
  strideS: number, offsetS: number, rcond: number): number {
  checkSize('dgelsd', 'M', M);
  checkSize('dgelsd', 'N', N);
  checkSize('dgelsd', 'NRHS', NRHS);
  checkNumber('dgelsd', 'rcond', rcond);
  if (!Number.isFinite(rcond)) refuse('dgelsd', 'rcond', 'finite', rcond, RangeError);
  return perform(native, [M, N, NRHS, A, strideA1, strideA2, offsetA, B, strideB1, strideB2, offsetB, S, strideS,
    offsetS, rcond], M * N * (Math.min(M, N) + NRHS));
}

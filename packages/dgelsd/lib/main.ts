import { checkLeading, checkSize, isRowMajor, type NumericArray, type Order } from '@strided/internal-strided';
import { ndarray } from './ndarray.ts';

/**
 * Finds the least-squares solution of `A*X = B` that has the least norm, at any rank, by the SVD. NaN or Infinity in
 * the input is refused.
 *
 * @param order - how the matrices are stored
 * @param M - number of rows of `A`
 * @param N - number of columns of `A`
 * @param NRHS - number of right-hand sides, which are the columns of `B`
 * @param A - the matrix, which is destroyed
 * @param LDA - step between stored rows or columns of `A`, at least their length
 * @param B - max(M, N) rows: the right-hand sides, and then `X` in the first `N`. The rest are unspecified.
 * @param LDB - step between stored rows or columns of `B`, at least their length
 * @param S - gets the min(M, N) singular values, in descending order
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
 * dgelsd('row-major', 3, 2, 1, A, 2, B, 1, S, -1);
 * console.log(B[0].toFixed(3), B[1].toFixed(3)); // => 1.000 1.000
 */
export function dgelsd(order: Order, M: number, N: number, NRHS: number, A: NumericArray, LDA: number, B: NumericArray,
  LDB: number, S: NumericArray, rcond: number): number {
  const rowMajor = isRowMajor('dgelsd', order);
  checkSize('dgelsd', 'M', M);
  checkSize('dgelsd', 'N', N);
  checkSize('dgelsd', 'NRHS', NRHS);
  checkLeading('dgelsd', 'LDA', rowMajor, M, N, LDA);
  checkLeading('dgelsd', 'LDB', rowMajor, Math.max(M, N), NRHS, LDB);
  return ndarray(M, N, NRHS, A, rowMajor ? LDA : 1, rowMajor ? 1 : LDA, 0, B, rowMajor ? LDB : 1, rowMajor ? 1 : LDB, 0,
    S, 1, 0, rcond);
}

import {
  checkLeading,
  checkSize,
  isRowMajor,
  svdJobCode,
  type NumericArray,
  type Order,
  type SvdJob,
} from '@strided/internal-strided';
import { ndarray } from './ndarray.ts';

/**
 * Computes the singular value decomposition `A = U*diag(S)*VT`. NaN or Infinity in the input is refused.
 *
 * @param order - how the matrices are stored
 * @param jobz - which singular vectors to compute
 * @param M - number of rows of `A`
 * @param N - number of columns of `A`
 * @param A - the matrix, which is destroyed
 * @param LDA - step between stored rows or columns of `A`, at least their length
 * @param S - gets the min(M, N) singular values, in descending order
 * @param U - gets the left vectors as columns: min(M, N) if thin, and `M` if full. Without vectors it may be null.
 * @param LDU - step between stored rows or columns of `U`, at least their length
 * @param VT - gets the right vectors as rows: min(M, N) if thin, and `N` if full. Without vectors it may be null.
 * @param LDVT - step between stored rows or columns of `VT`, at least their length
 * @returns 0, or a positive number if an iteration reached its cap, which no finite matrix is known to do
 * @throws TypeError if an argument is of the wrong kind
 * @throws RangeError if a size is negative, a view leaves its array, or an output overlaps another argument
 *
 * @example
 * const A = Float64Array.of(1, 2, 2, 4);
 * const S = new Float64Array(2);
 * const U = new Float64Array(4);
 * const VT = new Float64Array(4);
 * dgesdd('row-major', 'thin', 2, 2, A, 2, S, U, 2, VT, 2);
 * console.log(S[0].toFixed(3), S[1].toFixed(3)); // => 5.000 0.000
 */
export function dgesdd(order: Order, jobz: SvdJob, M: number, N: number, A: NumericArray, LDA: number, S: NumericArray,
  U: NumericArray | null, LDU: number, VT: NumericArray | null, LDVT: number): number {
  const rowMajor = isRowMajor('dgesdd', order);
  svdJobCode('dgesdd', jobz, 'jobz');
  checkSize('dgesdd', 'M', M);
  checkSize('dgesdd', 'N', N);
  checkLeading('dgesdd', 'LDA', rowMajor, M, N, LDA);
  if (jobz !== 'no-vectors') {
    checkLeading('dgesdd', 'LDU', rowMajor, M, jobz === 'full' ? M : Math.min(M, N), LDU);
    checkLeading('dgesdd', 'LDVT', rowMajor, jobz === 'full' ? N : Math.min(M, N), N, LDVT);
  }
  return ndarray(jobz, M, N, A, rowMajor ? LDA : 1, rowMajor ? 1 : LDA, 0, S, 1, 0, U, rowMajor ? LDU : 1,
    rowMajor ? 1 : LDU, 0, VT, rowMajor ? LDVT : 1, rowMajor ? 1 : LDVT, 0);
}

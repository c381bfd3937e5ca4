import {
  checkLeading,
  checkSize,
  isRowMajor,
  jobCode,
  type Job,
  type NumericArray,
  type Order,
} from '@strided/internal-strided';
import { ndarray } from './ndarray.ts';

/**
 * Computes the eigenvalues of any square matrix, and its left and right eigenvectors if they are asked for. NaN or
 * Infinity in the input is refused.
 *
 * @param order - how the matrices are stored
 * @param jobvl - whether to compute the left eigenvectors
 * @param jobvr - whether to compute the right eigenvectors
 * @param N - order of `A`
 * @param A - the matrix, which is destroyed
 * @param LDA - step between stored rows or columns of `A`, at least their length
 * @param WR - gets the real parts of the eigenvalues
 * @param WI - gets their imaginary parts. A conjugate pair is adjacent, with the positive one first.
 * @param VL - gets the left eigenvectors, stored as the right ones are. It may be null if they are not asked for.
 * @param LDVL - step between stored rows or columns of `VL`, at least their length
 * @param VR - gets the right eigenvectors as columns, or may be null. A pair's two columns are the real and
 * imaginary parts of its first vector. Each vector has length 1, and its largest component is real.
 * @param LDVR - step between stored rows or columns of `VR`, at least their length
 * @returns 0, or a positive number if an iteration reached its cap, which no finite matrix is known to do
 * @throws TypeError if an argument is of the wrong kind
 * @throws RangeError if a size is negative, a view leaves its array, or an output overlaps another argument
 *
 * @example
 * // A quarter turn has the eigenvalues i and -i.
 * const A = Float64Array.of(0, -1, 1, 0);
 * const WR = new Float64Array(2);
 * const WI = new Float64Array(2);
 * const VR = new Float64Array(4);
 * dgeev('row-major', 'no-vectors', 'compute-vectors', 2, A, 2, WR, WI, null, 2, VR, 2);
 * console.log(WI[0].toFixed(3), WI[1].toFixed(3)); // => 1.000 -1.000
 */
export function dgeev(order: Order, jobvl: Job, jobvr: Job, N: number, A: NumericArray, LDA: number, WR: NumericArray,
  WI: NumericArray, VL: NumericArray | null, LDVL: number, VR: NumericArray | null, LDVR: number): number {
  const rowMajor = isRowMajor('dgeev', order);
  jobCode('dgeev', jobvl, 'jobvl');
  jobCode('dgeev', jobvr, 'jobvr');
  checkSize('dgeev', 'N', N);
  checkLeading('dgeev', 'LDA', rowMajor, N, N, LDA);
  if (jobvl !== 'no-vectors') checkLeading('dgeev', 'LDVL', rowMajor, N, N, LDVL);
  if (jobvr !== 'no-vectors') checkLeading('dgeev', 'LDVR', rowMajor, N, N, LDVR);
  return ndarray(jobvl, jobvr, N, A, rowMajor ? LDA : 1, rowMajor ? 1 : LDA, 0, WR, 1, 0, WI, 1, 0, VL,
    rowMajor ? LDVL : 1, rowMajor ? 1 : LDVL, 0, VR, rowMajor ? LDVR : 1, rowMajor ? 1 : LDVR, 0);
}

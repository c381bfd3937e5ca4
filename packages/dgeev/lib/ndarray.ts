import { NO_ARRAY, checkSize, jobCode, perform, type Job, type NumericArray } from '@strided/internal-strided';
import { native } from './native.ts';

/**
 * Computes the eigenvalues of any square matrix, and its left and right eigenvectors if they are asked for. NaN or
 * Infinity in the input is refused.
 * Element `(i, j)` of a matrix is at `offset + i*stride1 + j*stride2`.
 *
 * @param jobvl - whether to compute the left eigenvectors
 * @param jobvr - whether to compute the right eigenvectors
 * @param N - order of `A`
 * @param A - the matrix, which is destroyed
 * @param strideA1 - step from one row of `A` to the next
 * @param strideA2 - step from one column of `A` to the next
 * @param offsetA - index of element `(0, 0)` of `A`
 * @param WR - gets the real parts of the eigenvalues
 * @param strideWR - step between elements of `WR`
 * @param offsetWR - index of the first element of `WR`
 * @param WI - gets their imaginary parts. A conjugate pair is adjacent, with the positive one first.
 * @param strideWI - step between elements of `WI`
 * @param offsetWI - index of the first element of `WI`
 * @param VL - gets the left eigenvectors, stored as the right ones are. It may be null if they are not asked for.
 * @param strideVL1 - step from one row of `VL` to the next
 * @param strideVL2 - step from one column of `VL` to the next
 * @param offsetVL - index of element `(0, 0)` of `VL`
 * @param VR - gets the right eigenvectors as columns, or may be null. A pair's two columns are the real and
 * imaginary parts of its first vector. Each vector has length 1, and its largest component is real.
 * @param strideVR1 - step from one row of `VR` to the next
 * @param strideVR2 - step from one column of `VR` to the next
 * @param offsetVR - index of element `(0, 0)` of `VR`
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
 * dgeev.ndarray('no-vectors', 'compute-vectors', 2, A, 2, 1, 0, WR, 1, 0, WI, 1, 0, null, 2, 1, 0, VR, 2, 1, 0);
 * console.log(WI[0].toFixed(3), WI[1].toFixed(3)); // => 1.000 -1.000
 */
export function ndarray(jobvl: Job, jobvr: Job, N: number, A: NumericArray, strideA1: number, strideA2: number,
  offsetA: number, WR: NumericArray, strideWR: number, offsetWR: number, WI: NumericArray, strideWI: number,
  offsetWI: number, VL: NumericArray | null, strideVL1: number, strideVL2: number, offsetVL: number,
  VR: NumericArray | null, strideVR1: number, strideVR2: number, offsetVR: number): number {
  const jobvlNumber = jobCode('dgeev', jobvl, 'jobvl');
  const jobvrNumber = jobCode('dgeev', jobvr, 'jobvr');
  checkSize('dgeev', 'N', N);
  if (jobvl === 'no-vectors') {
    VL = NO_ARRAY;
    strideVL1 = 0;
    strideVL2 = 0;
    offsetVL = 0;
  }
  if (jobvr === 'no-vectors') {
    VR = NO_ARRAY;
    strideVR1 = 0;
    strideVR2 = 0;
    offsetVR = 0;
  }
  return perform(native, [jobvlNumber, jobvrNumber, N, A, strideA1, strideA2, offsetA, WR, strideWR, offsetWR, WI,
    strideWI, offsetWI, VL, strideVL1, strideVL2, offsetVL, VR, strideVR1, strideVR2, offsetVR], N * N * N);
}

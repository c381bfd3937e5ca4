import { NO_ARRAY, checkSize, perform, svdJobCode, type NumericArray, type SvdJob } from '@strided/internal-strided';
import { native } from './native.ts';

/**
 * Computes the singular value decomposition `A = U*diag(S)*VT`. NaN or Infinity in the input is refused.
 * Element `(i, j)` of a matrix is at `offset + i*stride1 + j*stride2`.
 *
 * @param jobz - which singular vectors to compute
 * @param M - number of rows of `A`
 * @param N - number of columns of `A`
 * @param A - the matrix, which is destroyed
 * @param strideA1 - step from one row of `A` to the next
 * @param strideA2 - step from one column of `A` to the next
 * @param offsetA - index of element `(0, 0)` of `A`
 * @param S - gets the min(M, N) singular values, in descending order
 * @param strideS - step between elements of `S`
 * @param offsetS - index of the first element of `S`
 * @param U - gets the left vectors as columns: min(M, N) if thin, and `M` if full. Without vectors it may be null.
 * @param strideU1 - step from one row of `U` to the next
 * @param strideU2 - step from one column of `U` to the next
 * @param offsetU - index of element `(0, 0)` of `U`
 * @param VT - gets the right vectors as rows: min(M, N) if thin, and `N` if full. Without vectors it may be null.
 * @param strideVT1 - step from one row of `VT` to the next
 * @param strideVT2 - step from one column of `VT` to the next
 * @param offsetVT - index of element `(0, 0)` of `VT`
 * @returns 0, or a positive number if an iteration reached its cap, which no finite matrix is known to do
 * @throws TypeError if an argument is of the wrong kind
 * @throws RangeError if a size is negative, a view leaves its array, or an output overlaps another argument
 *
 * @example
 * const A = Float64Array.of(1, 2, 2, 4);
 * const S = new Float64Array(2);
 * const U = new Float64Array(4);
 * const VT = new Float64Array(4);
 * dgesdd.ndarray('thin', 2, 2, A, 2, 1, 0, S, 1, 0, U, 2, 1, 0, VT, 2, 1, 0);
 * console.log(S[0].toFixed(3), S[1].toFixed(3)); // => 5.000 0.000
 */
export function ndarray(jobz: SvdJob, M: number, N: number, A: NumericArray, strideA1: number, strideA2: number,
  offsetA: number, S: NumericArray, strideS: number, offsetS: number, U: NumericArray | null, strideU1: number,
  strideU2: number, offsetU: number, VT: NumericArray | null, strideVT1: number, strideVT2: number,
  offsetVT: number): number {
  const jobzNumber = svdJobCode('dgesdd', jobz, 'jobz');
  checkSize('dgesdd', 'M', M);
  checkSize('dgesdd', 'N', N);
  if (jobz === 'no-vectors') {
    U = NO_ARRAY;
    strideU1 = 0;
    strideU2 = 0;
    offsetU = 0;
    VT = NO_ARRAY;
    strideVT1 = 0;
    strideVT2 = 0;
    offsetVT = 0;
  }
  return perform(native, [jobzNumber, M, N, A, strideA1, strideA2, offsetA, S, strideS, offsetS, U, strideU1, strideU2,
    offsetU, VT, strideVT1, strideVT2, offsetVT], M * N * Math.min(M, N));
}

import { checkSize, perform, refuse, type InputArray, type NumericArray } from '@strided/internal-strided';
import { native } from './native.ts';

/**
 * Forms the first `N` columns of `Q`, from the reflections that dgeqrf left.
 * Element `(i, j)` of a matrix is at `offset + i*stride1 + j*stride2`.
 *
 * @param M - number of rows of `Q`
 * @param N - number of columns to form, at most `M`
 * @param K - number of reflections, at most `N`
 * @param A - the reflections, below the diagonal of its first `K` columns; it is overwritten with `Q`
 * @param strideA1 - step from one row of `A` to the next
 * @param strideA2 - step from one column of `A` to the next
 * @param offsetA - index of element `(0, 0)` of `A`
 * @param TAU - the factors of the reflections
 * @param strideTAU - step between elements of `TAU`
 * @param offsetTAU - index of the first element of `TAU`
 * @returns 0
 * @throws TypeError if an argument is of the wrong kind
 * @throws RangeError if a size is negative, a view leaves its array, or an output overlaps another argument
 *
 * @example
 * // The reflection that dgeqrf makes of the column [3, 4].
 * const A = Float64Array.of(-5, 0, 0.5, 0);
 * const TAU = Float64Array.of(1.6);
 * dorgqr.ndarray(2, 2, 1, A, 2, 1, 0, TAU, 1, 0);
 * console.log(A[0].toFixed(3), A[1].toFixed(3)); // => -0.600 -0.800
 */
export function ndarray(M: number, N: number, K: number, A: NumericArray, strideA1: number, strideA2: number,
  offsetA: number, TAU: InputArray, strideTAU: number, offsetTAU: number): number {
  checkSize('dorgqr', 'M', M);
  checkSize('dorgqr', 'N', N);
  checkSize('dorgqr', 'K', K);
  if (N > M) refuse('dorgqr', 'N', `at most M = ${M}`, N, RangeError);
  if (K > N) refuse('dorgqr', 'K', `at most N = ${N}`, K, RangeError);
  return perform(native, [M, N, K, A, strideA1, strideA2, offsetA, TAU, strideTAU, offsetTAU], M * N * K);
}

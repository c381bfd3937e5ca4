/* eslint @typescript-eslint/no-unused-vars: ['error', { argsIgnorePattern: 'ork$' }] -- `work` is in the signature */
import {
  FROBENIUS_NORM,
  argumentsOf,
  fitsMatrix,
  isFloat64Array,
  normCode,
  perform,
  type InputArray,
  type Norm,
} from '@strided/internal-strided';
import { base } from './base.ts';
import { native } from './native.ts';

/**
 * Computes a norm of a matrix whose element `(i, j)` is at `offsetA + i*strideA1 + j*strideA2`.
 *
 * @param norm - the largest absolute value (`'max'`), column sum (`'one'`) or row sum (`'infinity'`), or `'frobenius'`
 * @param M - number of rows
 * @param N - number of columns
 * @param A - the matrix
 * @param strideA1 - step from one row to the next
 * @param strideA2 - step from one column to the next
 * @param offsetA - index of element `(0, 0)`
 * @param work - never touched; accepted for compatibility with LAPACK
 * @param strideWork - ignored
 * @param offsetWork - ignored
 * @returns the norm, or 0 for an empty matrix
 * @throws TypeError if `norm` is unknown, a size, stride or offset is not an integer, or `A` is not numeric
 * @throws RangeError if the matrix leaves its array
 *
 * @example
 * const A = Float64Array.of(1, -2, -2, 4, 0, 12); // 3 by 2, by rows
 * console.log(dlange.ndarray('one', 3, 2, A, 2, 1, 0)); // => 18
 * console.log(dlange.ndarray('frobenius', 3, 2, A, 2, 1, 0)); // => 13
 * // The first column alone.
 * console.log(dlange.ndarray('max', 3, 1, A, 2, 1, 0)); // => 2
 */
export function ndarray(norm: Norm, M: number, N: number, A: InputArray, strideA1: number, strideA2: number,
  offsetA: number, work?: InputArray | null, strideWork?: number, offsetWork?: number): number {
  const code = normCode('dlange', norm);
  if (!(isFloat64Array(A) && fitsMatrix(M, N, A, strideA1, strideA2, offsetA))) {
    return perform(native, argumentsOf(code, M, N, A, strideA1, strideA2, offsetA));
  }
  // The Frobenius norm's TypeScript loop is the fastest, so C pays later.
  if (M * N >= (code === FROBENIUS_NORM ? 1.5 : 1) * native.from) {
    return native.kernel(code, M, N, A, strideA1, strideA2, offsetA);
  }
  return base(code, M, N, A, strideA1, strideA2, offsetA);
}

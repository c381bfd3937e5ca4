import {
  argumentsOf,
  checkNumber,
  fitsMatrix,
  isFloat64Array,
  partCode,
  perform,
  type NumericArray,
  type Part,
} from '@strided/internal-strided';
import { base } from './base.ts';
import { native } from './native.ts';

/**
 * Sets a part and the diagonal of a matrix whose element `(i, j)` is at `offsetA + i*strideA1 + j*strideA2`.
 *
 * @param uplo - the part to set: above the diagonal, below it, or both (`'all'` or `'full'`)
 * @param M - number of rows
 * @param N - number of columns
 * @param alpha - value for that part
 * @param beta - value for the diagonal
 * @param A - the matrix, overwritten
 * @param strideA1 - step from one row to the next
 * @param strideA2 - step from one column to the next
 * @param offsetA - index of element `(0, 0)`
 * @returns `A`
 * @throws TypeError if `uplo` is unknown, a size, stride or offset is not an integer, a value is not a
 *   number, or `A` is not numeric
 * @throws RangeError if the matrix leaves its array
 *
 * @example
 * // The identity matrix.
 * const A = dlaset.ndarray('all', 3, 3, 0, 1, new Float64Array(9), 3, 1, 0);
 * console.log(A.join(' ')); // => 1 0 0 0 1 0 0 0 1
 * // The upper triangle of its trailing 2 by 2 block.
 * dlaset.ndarray('upper', 2, 2, 7, 5, A, 3, 1, 4);
 * console.log(A.join(' ')); // => 1 0 0 0 5 7 0 0 5
 */
export function ndarray<T extends NumericArray>(uplo: Part, M: number, N: number, alpha: number, beta: number, A: T,
  strideA1: number, strideA2: number, offsetA: number): T {
  const part = partCode('dlaset', uplo);
  checkNumber('dlaset', 'alpha', alpha);
  checkNumber('dlaset', 'beta', beta);
  if (!(isFloat64Array(A) && fitsMatrix(M, N, A, strideA1, strideA2, offsetA))) {
    perform(native, argumentsOf(part, M, N, alpha, beta, A, strideA1, strideA2, offsetA));
  } else if (M * N >= native.from) native.kernel(part, M, N, alpha, beta, A, strideA1, strideA2, offsetA);
  else base(part, M, N, alpha, beta, A, strideA1, strideA2, offsetA);
  return A;
}

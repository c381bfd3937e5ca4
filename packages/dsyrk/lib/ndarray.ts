import {
  checkNumber,
  checkSize,
  perform,
  transCode,
  uploCode,
  type InputArray,
  type NumericArray,
  type Trans,
  type Uplo,
} from '@strided/internal-strided';
import { native } from './native.ts';

/**
 * Multiplies a matrix by its own transpose: one triangle of `C = alpha*op(A)*op(A)^T + beta*C`.
 * Element `(i, j)` of a matrix is at `offset + i*stride1 + j*stride2`.
 *
 * @param uplo - the triangle of `C` to compute
 * @param trans - whether to transpose `A`
 * @param N - order of `C`, and number of rows of `op(A)`
 * @param K - number of columns of `op(A)`
 * @param alpha - factor of the product; with 0, `A` is not read
 * @param A - the factor
 * @param strideA1 - step from one row of `A` to the next
 * @param strideA2 - step from one column of `A` to the next
 * @param offsetA - index of element `(0, 0)` of `A`
 * @param beta - factor of `C`; 0 overwrites it, even NaN
 * @param C - the result
 * @param strideC1 - step from one row of `C` to the next
 * @param strideC2 - step from one column of `C` to the next
 * @param offsetC - index of element `(0, 0)` of `C`
 * @returns `C`
 * @throws TypeError if an argument is of the wrong kind
 * @throws RangeError if a size is negative, a view leaves its array, or an output overlaps another argument
 *
 * @example
 * const A = Float64Array.of(1, 2, 3, 4);
 * const C = Float64Array.of(0, 0, 0, 0);
 * dsyrk.ndarray('upper', 'no-transpose', 2, 2, 1, A, 2, 1, 0, 0, C, 2, 1, 0);
 * console.log(C[0], C[1], C[2], C[3]); // => 5 11 0 25
 */
export function ndarray<T extends NumericArray>(uplo: Uplo, trans: Trans, N: number, K: number, alpha: number,
  A: InputArray, strideA1: number, strideA2: number, offsetA: number, beta: number, C: T, strideC1: number,
  strideC2: number, offsetC: number): T {
  const uploNumber = uploCode('dsyrk', uplo, 'uplo');
  const transNumber = transCode('dsyrk', trans, 'trans');
  checkSize('dsyrk', 'N', N);
  checkSize('dsyrk', 'K', K);
  checkNumber('dsyrk', 'alpha', alpha);
  checkNumber('dsyrk', 'beta', beta);
  perform(native, [uploNumber, transNumber, N, K, alpha, A, strideA1, strideA2, offsetA, beta, C, strideC1, strideC2,
    offsetC], N * N * K / 2);
  return C;
}

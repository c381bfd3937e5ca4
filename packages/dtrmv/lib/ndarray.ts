import {
  argumentsOf,
  checkNonZero,
  checkSize,
  diagCode,
  fitsMatrix,
  isFastVector,
  isFloat64Array,
  perform,
  transCode,
  uploCode,
  type Diag,
  type InputArray,
  type NumericArray,
  type Trans,
  type Uplo,
} from '@strided/internal-strided';
import { base } from './base.ts';
import { native } from './native.ts';

/**
 * Multiplies a vector in place by a triangular matrix whose element `(i, j)` is at `offsetA + i*strideA1 + j*strideA2`.
 *
 * @param uplo - the triangle of `A` to use; the other may hold anything
 * @param trans - whether to transpose `A`
 * @param diag - `'unit'` takes the diagonal to be ones, whatever it holds
 * @param N - number of rows and columns of `A`
 * @param A - the matrix
 * @param strideA1 - step from one row to the next
 * @param strideA2 - step from one column to the next
 * @param offsetA - index of element `(0, 0)`
 * @param x - the vector, overwritten with the product
 * @param strideX - step between elements of `x`, not 0
 * @param offsetX - index of the first element of `x`
 * @returns `x`
 * @throws TypeError if an option is unknown, a size, stride or offset is not an integer, or an array is not numeric
 * @throws RangeError if `N < 0`, `strideX = 0`, or a view leaves its array
 *
 * @example
 * const A = Float64Array.of(1, 2, 3, 0, 4, 5, 0, 0, 6); // 3 by 3, by rows
 * const x = Float64Array.of(1, 1, 1);
 * dtrmv.ndarray('upper', 'no-transpose', 'non-unit', 3, A, 3, 1, 0, x, 1, 0);
 * console.log(x.join(' ')); // => 6 9 6
 * // The transpose of the trailing 2 by 2 block, times the last two elements of x.
 * dtrmv.ndarray('upper', 'transpose', 'non-unit', 2, A, 3, 1, 4, x, 1, 1);
 * console.log(x.join(' ')); // => 6 36 81
 */
export function ndarray<T extends NumericArray>(uplo: Uplo, trans: Trans, diag: Diag, N: number, A: InputArray,
  strideA1: number, strideA2: number, offsetA: number, x: T, strideX: number, offsetX: number): T {
  const triangle = uploCode('dtrmv', uplo);
  const operation = transCode('dtrmv', trans);
  const diagonal = diagCode('dtrmv', diag);
  const hasMatrix = isFloat64Array(A) && fitsMatrix(N, N, A, strideA1, strideA2, offsetA);
  if (!(hasMatrix && isFastVector(N, x, strideX, offsetX) && strideX !== 0)) {
    checkSizeAndStride(N, strideX);
    perform(native, argumentsOf(triangle, operation, diagonal, N, A, strideA1, strideA2, offsetA, x, strideX, offsetX));
  } else if (N * N >= native.from) {
    native.kernel(triangle, operation, diagonal, N, A, strideA1, strideA2, offsetA, x, strideX, offsetX);
  } else {
    base(triangle, operation, diagonal, N, A, strideA1, strideA2, offsetA, x, strideX, offsetX);
  }
  return x;
}

/** These checks stand apart, so that `ndarray` stays short enough for V8 to inline. */
function checkSizeAndStride(N: number, strideX: number): void {
  checkSize('dtrmv', 'N', N);
  checkNonZero('dtrmv', 'strideX', strideX);
}

import { argumentsOf, isFastVector, perform, type InputArray, type NumericArray } from '@strided/internal-strided';
import { base } from './base.ts';
import { native } from './native.ts';

/**
 * Applies `(x, y) = (c*x + s*y, c*y - s*x)` along four vectors whose element `i` is at `offset + i*stride`.
 * The arrays may overlap; the result is that of the plain loop.
 *
 * @param N - number of rotations
 * @param X - first vector, overwritten
 * @param strideX - step between elements of `X`
 * @param offsetX - index of the first element of `X`
 * @param Y - second vector, overwritten
 * @param strideY - step between elements of `Y`
 * @param offsetY - index of the first element of `Y`
 * @param C - the cosines
 * @param strideC - step between elements of `C`
 * @param offsetC - index of the first element of `C`
 * @param S - the sines
 * @param strideS - step between elements of `S`
 * @param offsetS - index of the first element of `S`
 * @returns `X`
 * @throws TypeError if a size, stride or offset is not an integer, or an array is not numeric
 * @throws RangeError if a vector leaves its array
 *
 * @example
 * // No turn for the first pair, and a quarter turn for the second.
 * const C = Float64Array.of(1, 0);
 * const S = Float64Array.of(0, 1);
 * const X = Float64Array.of(1, 2);
 * const Y = Float64Array.of(3, 4);
 * dlartv.ndarray(2, X, 1, 0, Y, 1, 0, C, 1, 0, S, 1, 0);
 * console.log(X.join(' '), Y.join(' ')); // => 1 4 3 -2
 * // The same pairs as two rows of one column-major matrix.
 * const A = Float64Array.of(1, 3, 2, 4);
 * dlartv.ndarray(2, A, 2, 0, A, 2, 1, C, 1, 0, S, 1, 0);
 * console.log(A.join(' ')); // => 1 3 4 -2
 */
export function ndarray<T extends NumericArray>(N: number, X: T, strideX: number, offsetX: number, Y: NumericArray,
  strideY: number, offsetY: number, C: InputArray, strideC: number, offsetC: number, S: InputArray, strideS: number,
  offsetS: number): T {
  if (
    !(isFastVector(N, X, strideX, offsetX) && isFastVector(N, Y, strideY, offsetY)
      && isFastVector(N, C, strideC, offsetC) && isFastVector(N, S, strideS, offsetS))
  ) {
    perform(native, argumentsOf(N, X, strideX, offsetX, Y, strideY, offsetY, C, strideC, offsetC, S, strideS, offsetS));
  } else if (N >= native.from) {
    native.kernel(N, X, strideX, offsetX, Y, strideY, offsetY, C, strideC, offsetC, S, strideS, offsetS);
  } else {
    base(N, X, strideX, offsetX, Y, strideY, offsetY, C, strideC, offsetC, S, strideS, offsetS);
  }
  return X;
}

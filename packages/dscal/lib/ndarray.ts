import { argumentsOf, checkNumber, isFastVector, perform, type NumericArray } from '@strided/internal-strided';
import { base } from './base.ts';
import { native } from './native.ts';

/**
 * Multiplies a vector by a number: `x = alpha*x`.
 * Element `i` of a vector is at `offset + i*stride`.
 *
 * @param N - number of elements
 * @param alpha - the factor; 0 multiplies too, so NaN stays NaN
 * @param x - the vector, overwritten
 * @param strideX - step between elements of `x`
 * @param offsetX - index of the first element of `x`
 * @returns `x`
 * @throws TypeError if an argument is of the wrong kind
 * @throws RangeError if a vector leaves its array
 *
 * @example
 * const x = Float64Array.of(1, 2, 3);
 * dscal.ndarray(3, 2, x, 1, 0);
 * console.log(x[0], x[1], x[2]); // => 2 4 6
 */
export function ndarray<T extends NumericArray>(N: number, alpha: number, x: T, strideX: number, offsetX: number): T {
  checkNumber('dscal', 'alpha', alpha);
  if (!isFastVector(N, x, strideX, offsetX)) {
    perform(native, argumentsOf(N, alpha, x, strideX, offsetX));
  } else if (N >= native.from) {
    native.kernel(N, alpha, x, strideX, offsetX);
  } else {
    base(N, alpha, x, strideX, offsetX);
  }
  return x;
}

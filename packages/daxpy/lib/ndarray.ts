import {
  argumentsOf,
  checkNumber,
  isFastVector,
  perform,
  type InputArray,
  type NumericArray,
} from '@strided/internal-strided';
import { base } from './base.ts';
import { native } from './native.ts';

/**
 * Adds a multiple of one vector to another: `y = alpha*x + y`.
 * Element `i` of a vector is at `offset + i*stride`.
 *
 * @param N - number of elements
 * @param alpha - factor of `x`; with 0, nothing is read or written
 * @param x - the vector to add
 * @param strideX - step between elements of `x`
 * @param offsetX - index of the first element of `x`
 * @param y - the vector that it is added to
 * @param strideY - step between elements of `y`
 * @param offsetY - index of the first element of `y`
 * @returns `y`
 * @throws TypeError if an argument is of the wrong kind
 * @throws RangeError if a vector leaves its array
 *
 * @example
 * const x = Float64Array.of(1, 2, 3);
 * const y = Float64Array.of(10, 20, 30);
 * daxpy.ndarray(3, 2, x, 1, 0, y, 1, 0);
 * console.log(y[0], y[1], y[2]); // => 12 24 36
 */
export function ndarray<T extends NumericArray>(N: number, alpha: number, x: InputArray, strideX: number,
  offsetX: number, y: T, strideY: number, offsetY: number): T {
  checkNumber('daxpy', 'alpha', alpha);
  if (!(isFastVector(N, x, strideX, offsetX) && isFastVector(N, y, strideY, offsetY))) {
    perform(native, argumentsOf(N, alpha, x, strideX, offsetX, y, strideY, offsetY));
  } else if (N >= native.from) {
    native.kernel(N, alpha, x, strideX, offsetX, y, strideY, offsetY);
  } else {
    base(N, alpha, x, strideX, offsetX, y, strideY, offsetY);
  }
  return y;
}

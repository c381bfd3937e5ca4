import { argumentsOf, isFastVector, perform, type InputArray, type NumericArray } from '@strided/internal-strided';
import { base } from './base.ts';
import { native } from './native.ts';

/**
 * Copies one vector into another: `y = x`.
 * Element `i` of a vector is at `offset + i*stride`.
 *
 * @param N - number of elements
 * @param x - the source
 * @param strideX - step between elements of `x`
 * @param offsetX - index of the first element of `x`
 * @param y - the destination
 * @param strideY - step between elements of `y`
 * @param offsetY - index of the first element of `y`
 * @returns `y`
 * @throws TypeError if an argument is of the wrong kind
 * @throws RangeError if a vector leaves its array
 *
 * @example
 * const x = Float64Array.of(1, 2, 3);
 * const y = new Float64Array(3);
 * dcopy.ndarray(3, x, 1, 0, y, 1, 0);
 * console.log(y[0], y[1], y[2]); // => 1 2 3
 */
export function ndarray<T extends NumericArray>(N: number, x: InputArray, strideX: number, offsetX: number, y: T,
  strideY: number, offsetY: number): T {
  if (!(isFastVector(N, x, strideX, offsetX) && isFastVector(N, y, strideY, offsetY))) {
    perform(native, argumentsOf(N, x, strideX, offsetX, y, strideY, offsetY));
  } else if (N >= native.from) {
    native.kernel(N, x, strideX, offsetX, y, strideY, offsetY);
  } else {
    base(N, x, strideX, offsetX, y, strideY, offsetY);
  }
  return y;
}

import { argumentsOf, isFastFloats, perform, type InputArray } from '@strided/internal-strided';
import { base } from './base.ts';
import { native } from './native.ts';

/**
 * Computes the dot product of two vectors of floats: the sum of `x*y`.
 * Element `i` of a vector is at `offset + i*stride`.
 *
 * @param N - number of elements
 * @param x - first vector
 * @param strideX - step between elements of `x`
 * @param offsetX - index of the first element of `x`
 * @param y - second vector
 * @param strideY - step between elements of `y`
 * @param offsetY - index of the first element of `y`
 * @returns the dot product, or 0 if `N <= 0`
 * @throws TypeError if an argument is of the wrong kind
 * @throws RangeError if a vector leaves its array
 *
 * @example
 * const x = Float32Array.of(1, 2, 3);
 * const y = Float32Array.of(4, 5, 6);
 * console.log(sdot.ndarray(3, x, 1, 0, y, 1, 0)); // => 32
 */
export function ndarray(N: number, x: InputArray, strideX: number, offsetX: number, y: InputArray, strideY: number,
  offsetY: number): number {
  if (!(isFastFloats(N, x, strideX, offsetX) && isFastFloats(N, y, strideY, offsetY))) {
    return perform(native, argumentsOf(N, x, strideX, offsetX, y, strideY, offsetY));
  }
  if (N >= native.from) return native.kernel(N, x, strideX, offsetX, y, strideY, offsetY);
  return base(N, x, strideX, offsetX, y, strideY, offsetY);
}

import { argumentsOf, isFastVector, perform, type InputArray } from '@strided/internal-strided';
import { base } from './base.ts';
import { native } from './native.ts';

/**
 * Computes the Euclidean length of a vector, without overflow or underflow on the way.
 * Element `i` of a vector is at `offset + i*stride`.
 *
 * @param N - number of elements
 * @param x - the vector
 * @param strideX - step between elements of `x`
 * @param offsetX - index of the first element of `x`
 * @returns the length, or 0 if `N <= 0`
 * @throws TypeError if an argument is of the wrong kind
 * @throws RangeError if a vector leaves its array
 *
 * @example
 * const x = Float64Array.of(2, 3, 6);
 * console.log(dnrm2.ndarray(3, x, 1, 0)); // => 7
 */
export function ndarray(N: number, x: InputArray, strideX: number, offsetX: number): number {
  if (!isFastVector(N, x, strideX, offsetX)) {
    return perform(native, argumentsOf(N, x, strideX, offsetX));
  }
  if (N >= native.from) return native.kernel(N, x, strideX, offsetX);
  return base(N, x, strideX, offsetX);
}

import { startOf, type InputArray } from '@strided/internal-strided';
import { ndarray } from './ndarray.ts';

/**
 * Computes the dot product of two vectors of floats: the sum of `x*y`.
 *
 * @param N - number of elements
 * @param x - first vector
 * @param strideX - step between elements of `x`; a negative one starts at the far end
 * @param y - second vector
 * @param strideY - step between elements of `y`; a negative one starts at the far end
 * @returns the dot product, or 0 if `N <= 0`
 * @throws TypeError if an argument is of the wrong kind
 * @throws RangeError if a vector leaves its array
 *
 * @example
 * const x = Float32Array.of(1, 2, 3);
 * const y = Float32Array.of(4, 5, 6);
 * console.log(sdot(3, x, 1, y, 1)); // => 32
 */
export function sdot(N: number, x: InputArray, strideX: number, y: InputArray, strideY: number): number {
  return ndarray(N, x, strideX, startOf(N, strideX), y, strideY, startOf(N, strideY));
}

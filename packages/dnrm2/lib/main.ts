import { startOf, type InputArray } from '@strided/internal-strided';
import { ndarray } from './ndarray.ts';

/**
 * Computes the Euclidean length of a vector, without overflow or underflow on the way.
 *
 * @param N - number of elements
 * @param x - the vector
 * @param strideX - step between elements of `x`; a negative one starts at the far end
 * @returns the length, or 0 if `N <= 0`
 * @throws TypeError if an argument is of the wrong kind
 * @throws RangeError if a vector leaves its array
 *
 * @example
 * const x = Float64Array.of(2, 3, 6);
 * console.log(dnrm2(3, x, 1)); // => 7
 */
export function dnrm2(N: number, x: InputArray, strideX: number): number {
  return ndarray(N, x, strideX, startOf(N, strideX));
}

import { startOf, type InputArray } from '@strided/internal-strided';
import { ndarray } from './ndarray.ts';

/**
 * Computes the Euclidean distance between two vectors, without overflow or underflow on the way.
 *
 * @param N - number of elements
 * @param x - first vector
 * @param strideX - step between elements of `x`; a negative one starts at the far end
 * @param y - second vector
 * @param strideY - step between elements of `y`
 * @returns the distance, or NaN if `N <= 0`
 * @throws TypeError if a size or stride is not an integer, or an array is not numeric
 * @throws RangeError if a vector leaves its array
 */
export function deuclidean(N: number, x: InputArray, strideX: number, y: InputArray, strideY: number): number {
  return ndarray(N, x, strideX, startOf(N, strideX), y, strideY, startOf(N, strideY));
}

import { isFastVector, type InputArray } from '@strided/internal-strided';
import { base } from './base.ts';
import { native } from './native.ts';
import { onAnyArrays } from './shortcuts.ts';

/**
 * Computes the Euclidean distance between two vectors whose element `i` is at `offset + i*stride`.
 *
 * @param N - number of elements
 * @param x - first vector
 * @param strideX - step between elements of `x`
 * @param offsetX - index of the first element of `x`
 * @param y - second vector
 * @param strideY - step between elements of `y`
 * @param offsetY - index of the first element of `y`
 * @returns the distance, or NaN if `N <= 0`
 * @throws TypeError if a size, stride or offset is not an integer, or an array is not numeric
 * @throws RangeError if a vector leaves its array
 *
 * @example
 * const x = Float64Array.of(1, 2, 3);
 * const y = Float64Array.of(4, 6, 3);
 * console.log(deuclidean.ndarray(3, x, 1, 0, y, 1, 0)); // => 5
 * // Rows 0 and 2 of a 3 by 2 matrix.
 * const points = Float64Array.of(0, 0, 9, 9, 5, 12);
 * console.log(deuclidean.ndarray(2, points, 1, 0, points, 1, 4)); // => 13
 */
export function ndarray(N: number, x: InputArray, strideX: number, offsetX: number, y: InputArray, strideY: number,
  offsetY: number): number {
  if (!(isFastVector(N, x, strideX, offsetX) && isFastVector(N, y, strideY, offsetY))) {
    return onAnyArrays(N, x, strideX, offsetX, y, strideY, offsetY);
  }
  if (N >= native.from) return native.kernel(N, x, strideX, offsetX, y, strideY, offsetY);
  return base(N, x, strideX, offsetX, y, strideY, offsetY);
}

import { checkVectors, isFastVector, type InputArray } from '@strided/internal-strided';
import { distance } from './base.ts';
import { native } from './native.ts';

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
 */
export function ndarray(
  N: number, x: InputArray, strideX: number, offsetX: number, y: InputArray, strideY: number, offsetY: number,
): number {
  if (isFastVector(N, x, strideX, offsetX) && isFastVector(N, y, strideY, offsetY)) {
    if (N >= native.from) return native.kernel(N, x, strideX, offsetX, y, strideY, offsetY);
  } else if (!check(N, x, strideX, offsetX, y, strideY, offsetY)) {
    return NaN;
  }
  return distance(N, x, strideX, offsetX, y, strideY, offsetY);
}

/** A function of its own keeps these arrays out of the hot path's inlining budget. */
function check(N: number, x: InputArray, sx: number, ix: number, y: InputArray, sy: number, iy: number): boolean {
  return checkVectors('deuclidean', N, ['x', x, sx, ix], ['y', y, sy, iy]);
}

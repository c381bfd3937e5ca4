import { checkElements, checkInteger, checkVector, checkVectorExtent, type InputArray } from '@strided/internal-strided';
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
  checkInteger('deuclidean', 'N', N);
  const fastX = checkVector('deuclidean', 'x', x, strideX, offsetX);
  const fastY = checkVector('deuclidean', 'y', y, strideY, offsetY);
  if (N <= 0) return NaN;
  checkVectorExtent('deuclidean', 'x', fastX, N, x, strideX, offsetX);
  checkVectorExtent('deuclidean', 'y', fastY, N, y, strideY, offsetY);

  if (!(fastX && fastY)) {
    checkElements('deuclidean', 'x', N, x, strideX, offsetX);
    checkElements('deuclidean', 'y', N, y, strideY, offsetY);
  } else if (N >= native.from) {
    return native.kernel(N, x, strideX, offsetX, y, strideY, offsetY);
  }
  return distance(N, x, strideX, offsetX, y, strideY, offsetY);
}

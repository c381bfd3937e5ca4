import { startOf, type InputArray, type NumericArray } from '@strided/internal-strided';
import { ndarray } from './ndarray.ts';

/**
 * Copies one vector into another: `y = x`.
 *
 * @param N - number of elements
 * @param x - the source
 * @param strideX - step between elements of `x`; a negative one starts at the far end
 * @param y - the destination
 * @param strideY - step between elements of `y`; a negative one starts at the far end
 * @returns `y`
 * @throws TypeError if an argument is of the wrong kind
 * @throws RangeError if a vector leaves its array
 *
 * @example
 * const x = Float64Array.of(1, 2, 3);
 * const y = new Float64Array(3);
 * dcopy(3, x, 1, y, 1);
 * console.log(y[0], y[1], y[2]); // => 1 2 3
 */
export function dcopy<T extends NumericArray>(N: number, x: InputArray, strideX: number, y: T, strideY: number): T {
  return ndarray(N, x, strideX, startOf(N, strideX), y, strideY, startOf(N, strideY));
}

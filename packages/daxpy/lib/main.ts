import { startOf, type InputArray, type NumericArray } from '@strided/internal-strided';
import { ndarray } from './ndarray.ts';

/**
 * Adds a multiple of one vector to another: `y = alpha*x + y`.
 *
 * @param N - number of elements
 * @param alpha - factor of `x`; with 0, nothing is read or written
 * @param x - the vector to add
 * @param strideX - step between elements of `x`; a negative one starts at the far end
 * @param y - the vector that it is added to
 * @param strideY - step between elements of `y`; a negative one starts at the far end
 * @returns `y`
 * @throws TypeError if an argument is of the wrong kind
 * @throws RangeError if a vector leaves its array
 *
 * @example
 * const x = Float64Array.of(1, 2, 3);
 * const y = Float64Array.of(10, 20, 30);
 * daxpy(3, 2, x, 1, y, 1);
 * console.log(y[0], y[1], y[2]); // => 12 24 36
 */
export function daxpy<T extends NumericArray>(N: number, alpha: number, x: InputArray, strideX: number, y: T,
  strideY: number): T {
  return ndarray(N, alpha, x, strideX, startOf(N, strideX), y, strideY, startOf(N, strideY));
}

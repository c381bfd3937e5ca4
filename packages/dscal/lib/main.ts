import { startOf, type NumericArray } from '@strided/internal-strided';
import { ndarray } from './ndarray.ts';

/**
 * Multiplies a vector by a number: `x = alpha*x`.
 *
 * @param N - number of elements
 * @param alpha - the factor; 0 multiplies too, so NaN stays NaN
 * @param x - the vector, overwritten
 * @param strideX - step between elements of `x`; a negative one starts at the far end
 * @returns `x`
 * @throws TypeError if an argument is of the wrong kind
 * @throws RangeError if a vector leaves its array
 *
 * @example
 * const x = Float64Array.of(1, 2, 3);
 * dscal(3, 2, x, 1);
 * console.log(x[0], x[1], x[2]); // => 2 4 6
 */
export function dscal<T extends NumericArray>(N: number, alpha: number, x: T, strideX: number): T {
  return ndarray(N, alpha, x, strideX, startOf(N, strideX));
}

import { checkInteger, startOf, type InputArray, type NumericArray } from '@strided/internal-strided';
import { ndarray } from './ndarray.ts';

/**
 * Applies a plane rotation to each pair of elements of two vectors: `(x, y) = (c*x + s*y, c*y - s*x)`.
 * The arrays may overlap; the result is that of the plain loop.
 *
 * @param N - number of rotations
 * @param X - first vector, overwritten
 * @param strideX - step between elements of `X`; a negative one starts at the far end
 * @param Y - second vector, overwritten
 * @param strideY - step between elements of `Y`
 * @param C - the cosines
 * @param S - the sines
 * @param strideCS - step between elements of `C` and of `S`
 * @returns `X`
 * @throws TypeError if a size or stride is not an integer, or an array is not numeric
 * @throws RangeError if a vector leaves its array
 */
export function dlartv<T extends NumericArray>(N: number, X: T, strideX: number, Y: NumericArray, strideY: number,
  C: InputArray, S: InputArray, strideCS: number): T {
  checkInteger('dlartv', 'strideCS', strideCS);
  const offsetCS = startOf(N, strideCS);
  return ndarray(N, X, strideX, startOf(N, strideX), Y, strideY, startOf(N, strideY), C, strideCS, offsetCS, S,
    strideCS, offsetCS);
}

import { gemvNdarray } from '@strided/internal-algorithms';
import type { InputArray, NumericArray, Trans } from '@strided/internal-strided';
import { native } from './native.ts';

/**
 * Multiplies a matrix or its transpose by a vector: `y = alpha*op(A)*x + beta*y`.
 * Element `(i, j)` of a matrix is at `offset + i*stride1 + j*stride2`.
 *
 * @param trans - whether to transpose `A`
 * @param M - number of rows of `A`
 * @param N - number of columns of `A`
 * @param alpha - factor of the product; with 0, `A` and `x` are not read
 * @param A - the matrix
 * @param strideA1 - step from one row of `A` to the next
 * @param strideA2 - step from one column of `A` to the next
 * @param offsetA - index of element `(0, 0)` of `A`
 * @param x - the vector: N elements, or M if `A` is transposed
 * @param strideX - step between elements of `x`, not 0
 * @param offsetX - index of the first element of `x`
 * @param beta - factor of `y`; 0 overwrites it, even NaN
 * @param y - the result: M elements, or N if `A` is transposed
 * @param strideY - step between elements of `y`, not 0
 * @param offsetY - index of the first element of `y`
 * @returns `y`
 * @throws TypeError if an argument is of the wrong kind
 * @throws RangeError if a size is negative, a view leaves its array, or an output overlaps itself or another argument
 *
 * @example
 * const A = Float64Array.of(1, 2, 3, 4, 5, 6); // 2 by 3
 * const y = new Float64Array(2);
 * dgemv.ndarray('no-transpose', 2, 3, 1, A, 3, 1, 0, Float64Array.of(1, 0, 2), 1, 0, 0, y, 1, 0);
 * console.log(y.join(' ')); // => 7 16
 */
export function ndarray<T extends NumericArray>(trans: Trans, M: number, N: number, alpha: number, A: InputArray,
  strideA1: number, strideA2: number, offsetA: number, x: InputArray, strideX: number, offsetX: number, beta: number,
  y: T, strideY: number, offsetY: number): T {
  return gemvNdarray(native, trans, M, N, alpha, A, strideA1, strideA2, offsetA, x, strideX, offsetX, beta, y, strideY,
    offsetY);
}

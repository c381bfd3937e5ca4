import { gemvMain } from '@strided/internal-algorithms';
import type { InputArray, NumericArray, Order, Trans } from '@strided/internal-strided';
import { native } from './native.ts';

/**
 * Multiplies a matrix or its transpose by a vector: `y = alpha*op(A)*x + beta*y`.
 *
 * @param order - how `A` is stored
 * @param trans - whether to transpose `A`
 * @param M - number of rows of `A`
 * @param N - number of columns of `A`
 * @param alpha - factor of the product; with 0, `A` and `x` are not read
 * @param A - the matrix
 * @param LDA - step between stored rows or columns of `A`, at least their length
 * @param x - the vector: N elements, or M if `A` is transposed
 * @param strideX - step between elements of `x`, not 0; a negative one starts at the far end
 * @param beta - factor of `y`; 0 overwrites it, even NaN
 * @param y - the result: M elements, or N if `A` is transposed
 * @param strideY - step between elements of `y`, not 0; a negative one starts at the far end
 * @returns `y`
 * @throws TypeError if an argument is of the wrong kind
 * @throws RangeError if a size is negative, a view leaves its array, or an output overlaps itself or another argument
 *
 * @example
 * const A = Float64Array.of(1, 2, 3, 4, 5, 6); // 2 by 3
 * const y = new Float64Array(2);
 * dgemv('row-major', 'no-transpose', 2, 3, 1, A, 3, Float64Array.of(1, 0, 2), 1, 0, y, 1);
 * console.log(y.join(' ')); // => 7 16
 */
export function dgemv<T extends NumericArray>(order: Order, trans: Trans, M: number, N: number, alpha: number,
  A: InputArray, LDA: number, x: InputArray, strideX: number, beta: number, y: T, strideY: number): T {
  return gemvMain(native, order, trans, M, N, alpha, A, LDA, x, strideX, beta, y, strideY);
}

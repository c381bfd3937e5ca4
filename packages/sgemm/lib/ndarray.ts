import { gemmNdarray } from '@strided/internal-algorithms';
import type { InputArray, NumericArray, Trans } from '@strided/internal-strided';
import { native } from './native.ts';

/**
 * Multiplies two matrices of floats: `C = alpha*op(A)*op(B) + beta*C`.
 * Element `(i, j)` of a matrix is at `offset + i*stride1 + j*stride2`.
 *
 * @param transA - whether to transpose `A`
 * @param transB - whether to transpose `B`
 * @param M - number of rows of `op(A)` and `C`
 * @param N - number of columns of `op(B)` and `C`
 * @param K - number of columns of `op(A)` and rows of `op(B)`
 * @param alpha - factor of the product; with 0, `A` and `B` are not read
 * @param A - the left factor
 * @param strideA1 - step from one row of `A` to the next
 * @param strideA2 - step from one column of `A` to the next
 * @param offsetA - index of element `(0, 0)` of `A`
 * @param B - the right factor
 * @param strideB1 - step from one row of `B` to the next
 * @param strideB2 - step from one column of `B` to the next
 * @param offsetB - index of element `(0, 0)` of `B`
 * @param beta - factor of `C`; 0 overwrites it, even NaN
 * @param C - the result
 * @param strideC1 - step from one row of `C` to the next
 * @param strideC2 - step from one column of `C` to the next
 * @param offsetC - index of element `(0, 0)` of `C`
 * @returns `C`
 * @throws TypeError if an argument is of the wrong kind
 * @throws RangeError if a size is negative, a view leaves its array, or an output overlaps itself or another argument
 *
 * @example
 * const A = Float32Array.of(1, 2, 3, 4);
 * const B = Float32Array.of(5, 6, 7, 8);
 * const C = new Float32Array(4);
 * sgemm.ndarray('no-transpose', 'no-transpose', 2, 2, 2, 1, A, 2, 1, 0, B, 2, 1, 0, 0, C, 2, 1, 0);
 * console.log(C.join(' ')); // => 19 22 43 50
 */
export function ndarray<T extends NumericArray>(transA: Trans, transB: Trans, M: number, N: number, K: number,
  alpha: number, A: InputArray, strideA1: number, strideA2: number, offsetA: number, B: InputArray, strideB1: number,
  strideB2: number, offsetB: number, beta: number, C: T, strideC1: number, strideC2: number, offsetC: number): T {
  return gemmNdarray(native, transA, transB, M, N, K, alpha, A, strideA1, strideA2, offsetA, B, strideB1, strideB2,
    offsetB, beta, C, strideC1, strideC2, offsetC);
}

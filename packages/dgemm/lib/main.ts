import { gemmMain } from '@strided/internal-algorithms';
import type { InputArray, NumericArray, Order, Trans } from '@strided/internal-strided';
import { native } from './native.ts';

/**
 * Multiplies two matrices: `C = alpha*op(A)*op(B) + beta*C`.
 *
 * @param order - how the matrices are stored
 * @param transA - whether to transpose `A`
 * @param transB - whether to transpose `B`
 * @param M - number of rows of `op(A)` and `C`
 * @param N - number of columns of `op(B)` and `C`
 * @param K - number of columns of `op(A)` and rows of `op(B)`
 * @param alpha - factor of the product; with 0, `A` and `B` are not read
 * @param A - the left factor
 * @param LDA - step between stored rows or columns of `A`, at least their length
 * @param B - the right factor
 * @param LDB - step between stored rows or columns of `B`, at least their length
 * @param beta - factor of `C`; 0 overwrites it, even NaN
 * @param C - the result
 * @param LDC - step between stored rows or columns of `C`, at least their length
 * @returns `C`
 * @throws TypeError if an argument is of the wrong kind
 * @throws RangeError if a size is negative, a view leaves its array, or an output overlaps itself or another argument
 *
 * @example
 * const A = Float64Array.of(1, 2, 3, 4);
 * const B = Float64Array.of(5, 6, 7, 8);
 * const C = new Float64Array(4);
 * dgemm('row-major', 'no-transpose', 'no-transpose', 2, 2, 2, 1, A, 2, B, 2, 0, C, 2);
 * console.log(C.join(' ')); // => 19 22 43 50
 */
export function dgemm<T extends NumericArray>(order: Order, transA: Trans, transB: Trans, M: number, N: number,
  K: number, alpha: number, A: InputArray, LDA: number, B: InputArray, LDB: number, beta: number, C: T,
  LDC: number): T {
  return gemmMain(native, order, transA, transB, M, N, K, alpha, A, LDA, B, LDB, beta, C, LDC);
}

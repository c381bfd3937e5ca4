import {
  checkLeading,
  checkSize,
  isRowMajor,
  transCode,
  uploCode,
  type InputArray,
  type NumericArray,
  type Order,
  type Trans,
  type Uplo,
} from '@strided/internal-strided';
import { ndarray } from './ndarray.ts';

/**
 * Multiplies a matrix by its own transpose: one triangle of `C = alpha*op(A)*op(A)^T + beta*C`.
 *
 * @param order - how the matrices are stored
 * @param uplo - the triangle of `C` to compute
 * @param trans - whether to transpose `A`
 * @param N - order of `C`, and number of rows of `op(A)`
 * @param K - number of columns of `op(A)`
 * @param alpha - factor of the product; with 0, `A` is not read
 * @param A - the factor
 * @param LDA - step between stored rows or columns of `A`, at least their length
 * @param beta - factor of `C`; 0 overwrites it, even NaN
 * @param C - the result
 * @param LDC - step between stored rows or columns of `C`, at least their length
 * @returns `C`
 * @throws TypeError if an argument is of the wrong kind
 * @throws RangeError if a size is negative, a view leaves its array, or an output overlaps another argument
 *
 * @example
 * const A = Float64Array.of(1, 2, 3, 4);
 * const C = Float64Array.of(0, 0, 0, 0);
 * dsyrk('row-major', 'upper', 'no-transpose', 2, 2, 1, A, 2, 0, C, 2);
 * console.log(C[0], C[1], C[2], C[3]); // => 5 11 0 25
 */
export function dsyrk<T extends NumericArray>(order: Order, uplo: Uplo, trans: Trans, N: number, K: number,
  alpha: number, A: InputArray, LDA: number, beta: number, C: T, LDC: number): T {
  const rowMajor = isRowMajor('dsyrk', order);
  uploCode('dsyrk', uplo, 'uplo');
  transCode('dsyrk', trans, 'trans');
  checkSize('dsyrk', 'N', N);
  checkSize('dsyrk', 'K', K);
  checkLeading('dsyrk', 'LDA', rowMajor, trans === 'no-transpose' ? N : K, trans === 'no-transpose' ? K : N, LDA);
  checkLeading('dsyrk', 'LDC', rowMajor, N, N, LDC);
  return ndarray(uplo, trans, N, K, alpha, A, rowMajor ? LDA : 1, rowMajor ? 1 : LDA, 0, beta, C, rowMajor ? LDC : 1,
    rowMajor ? 1 : LDC, 0);
}

import {
  checkLeading,
  isRowMajor,
  startOf,
  type Diag,
  type InputArray,
  type NumericArray,
  type Order,
  type Trans,
  type Uplo,
} from '@strided/internal-strided';
import { ndarray } from './ndarray.ts';

/**
 * Multiplies a vector in place by a triangular matrix or its transpose: `x = A*x` or `x = A^T*x`.
 *
 * @param order - how `A` is stored
 * @param uplo - the triangle of `A` to use; the other may hold anything
 * @param trans - whether to transpose `A`
 * @param diag - `'unit'` takes the diagonal to be ones, whatever it holds
 * @param N - number of rows and columns of `A`
 * @param A - the matrix
 * @param LDA - step between stored rows or columns, at least `N`
 * @param x - the vector, overwritten with the product
 * @param strideX - step between elements of `x`, not 0; a negative one starts at the far end
 * @returns `x`
 * @throws TypeError if an option is unknown, a size or stride is not an integer, or an array is not numeric
 * @throws RangeError if `N < 0`, `LDA < N`, `strideX = 0`, or a view leaves its array
 *
 * @example
 * const A = Float64Array.of(1, 2, 3, 0, 4, 5, 0, 0, 6); // 3 by 3, by rows
 * const x = Float64Array.of(1, 1, 1);
 * dtrmv('row-major', 'upper', 'no-transpose', 'non-unit', 3, A, 3, x, 1);
 * console.log(x.join(' ')); // => 6 9 6
 * // The transpose of the trailing 2 by 2 block, times the last two elements of x.
 * dtrmv.ndarray('upper', 'transpose', 'non-unit', 2, A, 3, 1, 4, x, 1, 1);
 * console.log(x.join(' ')); // => 6 36 81
 */
export function dtrmv<T extends NumericArray>(order: Order, uplo: Uplo, trans: Trans, diag: Diag, N: number,
  A: InputArray, LDA: number, x: T, strideX: number): T {
  const rowMajor = isRowMajor('dtrmv', order);
  checkLeading('dtrmv', 'LDA', rowMajor, N, N, LDA);
  return ndarray(uplo, trans, diag, N, A, rowMajor ? LDA : 1, rowMajor ? 1 : LDA, 0, x, strideX, startOf(N, strideX));
}

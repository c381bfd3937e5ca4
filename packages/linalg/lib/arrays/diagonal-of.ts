import { checkSurplus, type MatrixInput } from '@strided/internal-input';
import { arrayOf, diagonalView, readMatrix } from '@strided/internal-matrix';

/**
 * Copies the diagonal of a matrix into a vector. `diagonal` goes the other way.
 *
 * @param A - a matrix of any shape
 *
 * @example
 * console.log(diagonalOf([[1, 2, 3], [4, 5, 6]]).join(' ')); // => 1 5
 */
export function diagonalOf(A: MatrixInput): Float64Array {
  checkSurplus('diagonalOf', arguments, 1);
  return arrayOf(diagonalView(readMatrix('diagonalOf', 'A', A)));
}

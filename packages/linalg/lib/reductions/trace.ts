import { checkSurplus, type MatrixInput } from '@strided/internal-input';
import { arrayOf, checkSquare, diagonalView, readMatrix } from '@strided/internal-matrix';

/**
 * Adds up the diagonal.
 *
 * @param A - a square matrix
 *
 * @example
 * console.log(trace([[1, 2], [3, 4]])); // => 5
 */
export function trace(A: MatrixInput): number {
  checkSurplus('trace', arguments, 1);
  const given = readMatrix('trace', 'A', A);
  checkSquare('trace', 'A', given, '. sum(diagonalOf(A)) takes any shape.');
  return arrayOf(diagonalView(given)).reduce((total, element) => total + element, 0);
}

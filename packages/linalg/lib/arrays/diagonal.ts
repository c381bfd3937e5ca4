import { checkSurplus, type Input } from '@strided/internal-input';
import { copy, diagonalView, readVector, toMatrix, zeroMatrix, type Matrix } from '@strided/internal-matrix';

/**
 * Makes a square matrix that is zero but for its diagonal.
 *
 * @param values - the diagonal
 *
 * @example
 * console.log(diagonal([2, 3]).data.join(' ')); // => 2 0 0 3
 */
export function diagonal(values: Input): Matrix {
  checkSurplus('diagonal', arguments, 1);
  const x = readVector('diagonal', 'values', values, 'diagonalOf gives the diagonal of a matrix.');
  const D = zeroMatrix('diagonal', x.rows, x.rows);
  copy(x, diagonalView(D));
  return toMatrix(D);
}

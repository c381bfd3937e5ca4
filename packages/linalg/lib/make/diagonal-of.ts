import { checkEnd, type MatrixInput } from '@strided/internal-input';
import { diagonalIn } from '../shared/arrays/parts.ts';
import { readMatrix } from '../values/read.ts';

/**
 * Copies the diagonal of a matrix into a vector. `diagonal` goes the other way.
 *
 * @param A - a matrix of any shape
 *
 * @example
 * console.log(diagonalOf([[1, 2, 3], [4, 5, 6]]).join(' ')); // => 1 5
 */
export function diagonalOf(A: MatrixInput): Float64Array {
  checkEnd('diagonalOf', arguments, 1);
  return diagonalIn(readMatrix('diagonalOf', 'A', A));
}

import { checkEnd, type MatrixInput } from '@strided/internal-input';
import { diagonalIn } from '../shared/arrays/parts.ts';
import { checkSquare, readMatrix } from '../values/read.ts';

/**
 * Adds up the diagonal.
 *
 * @param A - a square matrix
 *
 * @example
 * console.log(trace([[1, 2], [3, 4]])); // => 5
 */
export function trace(A: MatrixInput): number {
  checkEnd('trace', arguments, 1);
  const given = readMatrix('trace', 'A', A);
  checkSquare('trace', 'A', given);
  return diagonalIn(given).reduce((total, element) => total + element, 0);
}

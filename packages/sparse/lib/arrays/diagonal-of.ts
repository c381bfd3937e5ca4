import { checkSurplus } from '@strided/internal-input';
import { diagonalElements } from '../base/elements.ts';
import { readSparse, type SparseInput } from '../base/sources.ts';

/**
 * Copies the diagonal of a matrix into a vector. `diagonal` goes the other way.
 *
 * @param A - a matrix of any shape
 *
 * @example
 * console.log(diagonalOf([[1, 2, 3], [4, 0, 6]]).join(' ')); // => 1 0
 */
export function diagonalOf(A: SparseInput): Float64Array {
  checkSurplus('diagonalOf', arguments, 1);
  return diagonalElements(readSparse('diagonalOf', 'A', A));
}

import { checkSurplus } from '@strided/internal-input';
import type { SparseInput } from '../base/sources.ts';
import type { SparseMatrix } from '../base/sparse-matrix.ts';
import { signedSum } from './add.ts';

/**
 * Subtracts one matrix from another. The result stores every entry that either stores.
 *
 * @param A - a matrix
 * @param B - a matrix of the same shape
 *
 * @example
 * console.log(subtract([[2, 0]], [[2, 3]]).values.join(' ')); // => 0 -3
 */
export function subtract(A: SparseInput, B: SparseInput): SparseMatrix {
  checkSurplus('subtract', arguments, 2);
  return signedSum('subtract', A, -1, B);
}

import { checkSurplus } from '@strided/internal-input';
import { readSparse, type SparseInput } from '../base/sources.ts';
import { toSparseMatrix, type SparseMatrix } from '../base/sparse-matrix.ts';
import { transposeOf } from '../base/transposition.ts';

/**
 * Swaps the rows and the columns of a matrix. `multiply` can use a transpose without making it.
 *
 * @param A - a matrix
 *
 * @example
 * console.log(transpose([[1, 2], [0, 3]]).toArray().join(' ')); // => 1,0 2,3
 */
export function transpose(A: SparseInput): SparseMatrix {
  checkSurplus('transpose', arguments, 1);
  return toSparseMatrix(transposeOf('transpose', readSparse('transpose', 'A', A)));
}

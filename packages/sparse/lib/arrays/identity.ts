import { checkSurplus, zeros } from '@strided/internal-input';
import { checkCount } from '../base/compressed.ts';
import { diagonalMatrix } from '../base/elements.ts';
import { toSparseMatrix, type SparseMatrix } from '../base/sparse-matrix.ts';

/**
 * Makes an identity matrix.
 *
 * @param n - its order
 *
 * @example
 * console.log(identity(2).toArray().join(' ')); // => 1,0 0,1
 */
export function identity(n: number): SparseMatrix {
  checkSurplus('identity', arguments, 1);
  checkCount('identity', 'n', n);
  return toSparseMatrix(diagonalMatrix('identity', zeros('identity', n, 1).fill(1)));
}

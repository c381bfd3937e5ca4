import { isKeyOf, optionsAfter, type Input } from '@strided/internal-input';
import { readVector } from '@strided/internal-matrix';
import { checkInteger } from '@strided/internal-strided';
import { diagonalMatrix } from '../base/elements.ts';
import { toSparseMatrix, type SparseMatrix } from '../base/sparse-matrix.ts';

/**
 * Makes a square matrix that is zero but for one diagonal.
 *
 * @param values - the diagonal
 * @param options - a positive `offset` is above the main diagonal. The order grows to fit.
 *
 * @example
 * console.log(diagonal([7], { offset: -1 }).toArray().join(' ')); // => 0,0 7,0
 */
export function diagonal(values: Input, options?: { offset?: number }): SparseMatrix;
export function diagonal(values: Input): SparseMatrix {
  // Other libraries take the offset as a bare number. Passing over it would give another matrix.
  if (typeof arguments[1] === 'number' && !isKeyOf(arguments[1], arguments[2])) {
    throw new TypeError(`diagonal: options must be an object, such as { offset: ${arguments[1]} }, but is a number`);
  }
  const { offset = 0 } = optionsAfter<{ offset: number }>('diagonal', arguments, 1, ['offset']);
  checkInteger('diagonal', 'offset', offset);
  const x = readVector('diagonal', 'values', values, 'diagonalOf gives the diagonal of a matrix.');
  return toSparseMatrix(diagonalMatrix('diagonal', x.data, offset));
}

import { checkSurplus } from '@strided/internal-input';
import { checkNumber } from '@strided/internal-strided';
import { multiple } from '../base/combine.ts';
import { copyOfPattern, withValues } from '../base/compressed.ts';
import { readSparse, type SparseInput } from '../base/sources.ts';
import { toSparseMatrix, type SparseMatrix } from '../base/sparse-matrix.ts';

/**
 * Multiplies each stored entry by a number.
 *
 * @param A - a matrix
 * @param factor - a number
 *
 * @example
 * console.log(scale([[1, 0, 2]], 3).values.join(' ')); // => 3 6
 */
export function scale(A: SparseInput, factor: number): SparseMatrix {
  checkSurplus('scale', arguments, 2);
  checkNumber('scale', 'factor', factor);
  const scaled = multiple(factor, readSparse('scale', 'A', A));
  return toSparseMatrix(withValues(copyOfPattern(scaled), scaled.values));
}

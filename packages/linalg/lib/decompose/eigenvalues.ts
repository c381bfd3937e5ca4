import { checkEnd, type MatrixInput } from '@strided/internal-input';
import type { Complex128Array } from '../../../complex/lib/index.ts';
import { generalValues, isSymmetric, sortedValues } from '../shared/decompositions/spectrum.ts';
import { symmetricValues } from '../shared/decompositions/symmetric-vectors.ts';
import { readSquare } from '../values/read.ts';

/**
 * Computes the eigenvalues of any square matrix alone, by descending magnitude. They may be complex.
 *
 * @param A - a square matrix
 *
 * @example
 * console.log(eigenvalues([[0, -1], [1, 0]]).get(0)?.im); // => 1
 */
export function eigenvalues(A: MatrixInput): Complex128Array {
  checkEnd('eigenvalues', arguments, 1);
  const square = readSquare('eigenvalues', A);
  if (!isSymmetric(square)) return sortedValues(generalValues('eigenvalues', square, null));
  const values = symmetricValues('eigenvalues', {
    rows: square.rows,
    columns: square.columns,
    data: square.data.slice(),
  });
  return sortedValues(Array.from(values, (re) => ({ re, im: 0 })));
}

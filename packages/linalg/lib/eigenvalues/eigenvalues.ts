import { transposed } from '@strided/internal-algorithms';
import { checkSurplus, type MatrixInput } from '@strided/internal-input';
import { EMPTY, copyOf, readSquare, syevd } from '@strided/internal-matrix';
import type { Complex128Array } from '../../../complex/lib/index.ts';
import { generalValues, isSymmetric, sortedValues } from './spectrum.ts';

/**
 * Computes the eigenvalues of any square matrix alone, by descending magnitude. They may be complex.
 *
 * @param A - a square matrix
 *
 * @example
 * console.log(eigenvalues([[0, -1], [1, 0]]).get(0)?.im); // => 1
 */
export function eigenvalues(A: MatrixInput): Complex128Array {
  checkSurplus('eigenvalues', arguments, 1);
  const square = readSquare('eigenvalues', 'A', A);
  if (!isSymmetric(square)) return sortedValues(generalValues('eigenvalues', square, EMPTY));
  const values = syevd('eigenvalues', 'no-vectors', transposed(copyOf(square)));
  return sortedValues(Array.from(values, (re) => ({ re, im: 0 })));
}

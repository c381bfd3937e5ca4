import { get, timesPower } from '@strided/internal-algorithms';
import { checkSurplus, type MatrixInput } from '@strided/internal-input';
import { readSquare } from '@strided/internal-matrix';
import { factorSystem } from '@strided/internal-systems';
import { DENSE_LU, determinantOf, type DenseFactors } from './dense-lu.ts';
import { integerDeterminant } from './integer-determinant.ts';

/** The rounding errors of an elimination, for each row of the matrix, with a margin of 64. */
const ROUNDING = 2 ** -46;

/** Whether rounding may be all that parts the determinant from 0. The pivots show what the estimate can miss. */
function isInDoubt({ LU, rcond }: DenseFactors): boolean {
  const rounding = LU.rows * ROUNDING;
  let least = Infinity;
  let most = 0;
  for (let i = 0; i < LU.rows; i++) {
    least = Math.min(least, Math.abs(get(LU, i, i)));
    most = Math.max(most, Math.abs(get(LU, i, i)));
  }
  return rcond < rounding || least < rounding * most;
}

/**
 * Computes the determinant. That of a matrix of integers is 0 exactly if the matrix is singular. For any other, a small
 * determinant is no test of rank.
 *
 * @param A - a square matrix
 *
 * @example
 * console.log(determinant([[1, 2], [4, 4]])); // => -4
 */
export function determinant(A: MatrixInput): number {
  checkSurplus('determinant', arguments, 1);
  const square = readSquare('determinant', 'A', A);
  const system = factorSystem(DENSE_LU, square);
  const { fraction, exponent } = determinantOf(system);
  const rounded = timesPower(fraction, exponent);
  // Adding 0 turns -0 into 0.
  if (system.isPatternSingular || !square.data.every(Number.isInteger)) return rounded + 0;
  return isInDoubt(system.factors) ? integerDeterminant(square) : Math.round(rounded);
}

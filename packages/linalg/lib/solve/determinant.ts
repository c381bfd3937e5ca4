import { checkSurplus, type MatrixInput } from '@strided/internal-input';
import { timesPower } from '@strided/internal-algorithms';
import { integerDeterminant } from '../shared/systems/integer-determinant.ts';
import { determinantOf, scaledLu, type ScaledLu } from '../shared/systems/scaled-lu.ts';
import { readSquare } from '../values/read.ts';

/** Whether rounding may be all that parts the determinant from 0. The pivots show what the estimate can miss. */
function isInDoubt({ n, factors, reciprocalCondition }: ScaledLu): boolean {
  const rounding = n * 2 ** -46;
  let least = Infinity;
  let most = 0;
  for (let i = 0; i < n; i++) {
    least = Math.min(least, Math.abs(factors[i * n + i]));
    most = Math.max(most, Math.abs(factors[i * n + i]));
  }
  return reciprocalCondition < rounding || least < rounding * most;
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
  const square = readSquare('determinant', A);
  const factors = scaledLu('determinant', square);
  const { fraction, exponent } = determinantOf(factors);
  const rounded = timesPower(fraction, exponent);
  // Adding 0 turns -0 into 0.
  if (!square.data.every(Number.isInteger)) return rounded + 0;
  return isInDoubt(factors) ? integerDeterminant(square) : Math.round(rounded);
}

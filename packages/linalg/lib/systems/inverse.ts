import { checkSurplus, type MatrixInput } from '@strided/internal-input';
import { allFinite, checkSquare, identityMatrix, readMatrix, toMatrix, type Matrix } from '@strided/internal-matrix';
import { scaleIdentity, solveScaled } from '@strided/internal-systems';
import { regularSystem } from './dense-lu.ts';
import { factorTiny, solveTiny } from './tiny-solve.ts';

/**
 * Inverts a matrix. To apply the inverse, `solve` is faster and more accurate. It throws if `A` is singular.
 *
 * @param A - a square matrix
 *
 * @example
 * console.log(inverse([[1, 2], [4, 4]]).data.join(' ')); // => -1 0.5 1 -0.25
 */
export function inverse(A: MatrixInput): Matrix {
  checkSurplus('inverse', arguments, 1);
  const square = readMatrix('inverse', 'A', A);
  if (factorTiny(square)) {
    const X = identityMatrix('inverse', square.rows);
    if (solveTiny(X, X)) return toMatrix(X);
  }
  checkSquare('inverse', 'A', allFinite('inverse', 'A', square), '. pseudoInverse takes any shape.');
  const system = regularSystem('inverse', square);
  return toMatrix(solveScaled('inverse', system, scaleIdentity('inverse', square.rows, system.scaling.rows)));
}

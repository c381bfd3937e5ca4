import { view, type View } from '@strided/internal-algorithms';
import { checkSurplus, type MatrixInput } from '@strided/internal-input';
import { allFinite, checkSquare, identityMatrix, readMatrix, toMatrix, type Matrix } from '@strided/internal-matrix';
import { solveSystem } from '@strided/internal-systems';
import { regularSystem } from './dense-lu.ts';
import { factorTiny, solveTiny } from './tiny-solve.ts';

/** The identity, in the memory of two rows: each row is the one above, moved right by one place. */
function identityView(n: number): View {
  const data = new Float64Array(2 * n + 1).fill(1, n, n + 1);
  return view(n, n, data, -1, 1, n);
}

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
  return toMatrix(solveSystem('inverse', regularSystem('inverse', square), identityView(square.rows)));
}

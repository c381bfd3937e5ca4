import { checkIntact, checkSurplus, type Input, type MatrixInput } from '@strided/internal-input';
import {
  allFinite,
  checkSquare,
  checkedRightHandSide,
  readEither,
  readMatrix,
  resultOf,
  rowMajor,
  sameKind,
  type SameKind,
} from '@strided/internal-matrix';
import { solveSystem } from '@strided/internal-systems';
import { regularSystem } from './dense-lu.ts';
import { factorTiny, solveTiny } from './tiny-solve.ts';

/**
 * Solves `A*x = b`. It throws a `LinearAlgebraError` if `A` is singular.
 *
 * @param A - a square matrix
 * @param b - a vector, or a matrix with a right side in each column
 *
 * @example
 * console.log(solve([[2, 1], [4, 3]], [5, 13]).join(' ')); // => 1 3
 */
export function solve<T extends Input>(A: MatrixInput, b: T): SameKind<T> {
  checkSurplus('solve', arguments, 2);
  const square = readMatrix('solve', 'A', A);
  const B = readEither('solve', 'b', b);
  checkIntact('solve', 'A', square);
  if (B.rows === square.rows && factorTiny(square)) {
    const X = rowMajor(B.rows, B.columns, new Float64Array(B.rows * B.columns));
    if (solveTiny(B, X)) return resultOf(undefined, B, X);
  }
  checkSquare('solve', 'A', allFinite('solve', 'A', square), '. leastSquares takes any shape.');
  checkedRightHandSide('solve', square.rows, B);
  return sameKind<T>(B, solveSystem('solve', regularSystem('solve', square), B));
}

import { checkSurplus, type MatrixSource, type Source } from '@strided/internal-input';
import { regularLu, solveWith } from '../shared/solving.ts';
import { readSides, readSquare, sameKind } from '../values/read.ts';
import type { SameKind } from '../values/types.ts';

/**
 * Solves `A*x = b`. It throws a `LinearAlgebraError` if `A` is singular.
 *
 * @param A - a square matrix
 * @param b - a vector, or a matrix with a right side in each column
 *
 * @example
 * console.log(solve([[2, 1], [4, 3]], [5, 13]).join(' ')); // => 1 3
 */
export function solve<T extends Source>(A: MatrixSource, b: T): SameKind<T> {
  checkSurplus('solve', arguments, 2);
  const square = readSquare('solve', A);
  const sides = readSides('solve', square, b);
  return sameKind<T>(sides, sides.rows, solveWith('solve', regularLu('solve', square), sides));
}

import { checkSurplus, type Input, type MatrixInput } from '@strided/internal-input';
import { regularLu, solveWith } from '../shared/systems/solving.ts';
import { factorTiny, solveTiny } from '../shared/systems/tiny-solve.ts';
import { allFinite, checkSquare, checkedSides, readEither, readMatrix, sameKind } from '../values/read.ts';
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
export function solve<T extends Input>(A: MatrixInput, b: T): SameKind<T> {
  checkSurplus('solve', arguments, 2);
  const square = readMatrix('solve', 'A', A);
  const sides = readEither('solve', 'b', b);
  if (sides.rows === square.rows && factorTiny(square)) {
    const x = sides.data.slice();
    if (solveTiny(square.rows, x, sides.columns)) return sameKind<T>(sides, sides.rows, x);
  }
  checkSquare('solve', 'A', allFinite('solve', 'A', square));
  checkedSides('solve', square, sides);
  return sameKind<T>(sides, sides.rows, solveWith('solve', regularLu('solve', square), sides));
}

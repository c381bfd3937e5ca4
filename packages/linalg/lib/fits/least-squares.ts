import {
  checkIntactTable,
  checkNotNegative,
  eitherTable,
  matrixTable,
  optionsAfter,
  refuseShapes,
  type ByKind,
  type Input,
  type MatrixInput,
} from '@strided/internal-input';
import { sameKind, type SameKind } from '@strided/internal-matrix';
import { fitTall, fitWhole } from './fitting.ts';

export interface Fit<T> {
  x: SameKind<T>;
  /** The number of independent columns. */
  rank: number;
  /** The sum of the squares of `b - A*x`, for each right side. */
  squaredResidual: ByKind<T, number, Float64Array>;
}

export interface FitOptions {
  /** A singular value of A, unscaled, counts as zero up to this ratio of the largest. */
  tolerance?: number;
}

/** From this many rows on, a matrix is read a block at a time, and never copied. */
const TALL_ROWS = 256;

/**
 * Finds the `x` that brings `A*x` nearest to `b`. If several do, as with dependent columns, it gives the shortest.
 *
 * @param A - a matrix with a row for each observation, and a column for each term
 * @param b - a vector, or a matrix with a right side in each column
 * @param options - a tolerance, for an A in which a column may be nothing but rounding errors. A number here is taken
 *   for a callback's index, and ignored.
 *
 * @example
 * const { x, rank } = leastSquares([[1, 0], [1, 1], [1, 2]], [6, 0, 0]);
 * console.log(x[0].toFixed(1), x[1].toFixed(1), rank); // => 5.0 -3.0 2
 */
export function leastSquares<T extends Input>(A: MatrixInput, b: T, options?: FitOptions | number): Fit<T>;
export function leastSquares<T extends Input>(A: MatrixInput, b: T): Fit<T> {
  const { tolerance } = optionsAfter<FitOptions>('leastSquares', arguments, 2, ['tolerance']);
  if (tolerance !== undefined) checkNotNegative('leastSquares', 'tolerance', tolerance);
  const terms = matrixTable('leastSquares', 'A', A);
  const B = eitherTable('leastSquares', 'b', b);
  checkIntactTable(terms);
  if (B.rows !== terms.rows) refuseShapes('leastSquares', 'A', terms, 'b', B);
  const isTall = terms.rows >= Math.max(TALL_ROWS, 2 * terms.columns) && terms.columns > 0;
  const { X, rank, squares } = (isTall ? fitTall : fitWhole)(terms, B, tolerance);
  const squaredResidual = (B.isVector ? squares[0] : squares) as Fit<T>['squaredResidual'];
  return { x: sameKind<T>(B, X), rank, squaredResidual };
}

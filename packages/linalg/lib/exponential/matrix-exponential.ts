import { equalise, transposed, type View } from '@strided/internal-algorithms';
import { checkSurplus, type MatrixInput } from '@strided/internal-input';
import {
  Matrix,
  applyScaling,
  asColumn,
  copyOf,
  negated,
  product,
  readSquare,
  representable,
  spanOf,
  toMatrix,
} from '@strided/internal-matrix';
import { isUpperTriangular } from '../base/triangle.ts';
import { correctDiagonals, exponentialBySquaring } from './squaring.ts';

/** Units within 2 to this of each other cannot mislead the pivots of the approximant, and are left as they are. */
const BALANCED_SPAN = 10;

/** exp(A) = D*exp(D^-1*A*D)*D^-1, for the diagonal D of powers of two that balances A. */
function exponentialOf(A: View): View {
  const balanced = copyOf(A);
  const exponents = new Float64Array(A.rows);
  equalise(balanced, asColumn(exponents));
  if (spanOf(exponents) <= BALANCED_SPAN) return exponentialBySquaring(A, 0).whole;

  // A tiny element of the balanced result may be a large one of the real result. It can stand for a path through every
  // row, and with these squarings the approximant is exact to rounding for so long a path.
  const { half } = exponentialBySquaring(balanced, Math.ceil(Math.log2(A.rows)));
  // The last squaring is in the caller's units, since the balanced result may underflow where the real one does not.
  applyScaling(half, { rows: exponents, columns: negated(exponents) });
  return correctDiagonals(A, 0, product(half, half));
}

/**
 * Computes the exponential of a matrix, by scaling and squaring. `exp(t*A)*x` solves the equation `dx/dt = A*x`.
 *
 * @param A - a square matrix
 *
 * @example
 * console.log(matrixExponential([[0, 1], [0, 0]]).data.join(' ')); // => 1 1 0 1
 */
export function matrixExponential(A: MatrixInput): Matrix {
  checkSurplus('matrixExponential', arguments, 1);
  const square = readSquare('matrixExponential', 'A', A);
  if (square.rows === 0) return new Matrix(0, 0);
  const isLower = !isUpperTriangular(square) && isUpperTriangular(transposed(square));
  const E = isLower ? transposed(exponentialOf(copyOf(transposed(square)))) : exponentialOf(square);
  return toMatrix(representable('matrixExponential', E));
}

import { checkEnd, type Dense, type MatrixInput } from '@strided/internal-input';
import { timesPower } from '@strided/internal-algorithms';
import { scaledExponential } from '../shared/decompositions/pade.ts';
import { product } from '../shared/arrays/products.ts';
import { transposed } from '../shared/arrays/transposed.ts';
import { checkRepresentable } from '../values/errors.ts';
import { Matrix } from '../values/matrix-class.ts';
import { readSquare } from '../values/read.ts';

function isUpperTriangular({ rows: n, data }: Dense): boolean {
  for (let i = 1; i < n; i++) {
    for (let j = 0; j < i; j++) if (data[i * n + j] !== 0) return false;
  }
  return true;
}

/** (e^a - e^b)/(a - b), without the cancellation. */
function dividedDifference(a: number, b: number): number {
  const gap = Math.abs(a - b);
  return Math.exp(Math.max(a, b)) * (gap === 0 ? 1 : -Math.expm1(-gap) / gap);
}

/** For an upper triangular A, the diagonal of E = exp(A*2^exponent) and the one above it have closed forms. */
function correctDiagonals({ rows: n, data }: Dense, exponent: number, E: Float64Array): void {
  const element = (place: number): number => timesPower(data[place], exponent);
  for (let i = 0, p = 0; i < n; i++, p += n + 1) {
    E[p] = Math.exp(element(p));
    if (i < n - 1) E[p + 1] = element(p + 1) * dividedDifference(element(p), element(p + n + 1));
  }
}

/** Each squaring doubles the rounding error of whatever does not decay. So many leave it about four digits. */
const MOST_SQUARINGS = 40;

function exponentialOf(A: Dense, isUpper: boolean): Dense {
  const scaled = scaledExponential(A);
  let { E } = scaled;
  for (let left = scaled.halvings; left >= 0; left--) {
    if (isUpper) correctDiagonals(A, -left, E.data);
    if (!isUpper && scaled.halvings - left > MOST_SQUARINGS && E.data.some((x) => x !== 0)) {
      throw new RangeError('matrixExponential: A is so large that rounding would leave few digits of the result');
    }
    if (left > 0) E = product('matrixExponential', E, E);
  }
  checkRepresentable('matrixExponential', E.data);
  return E;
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
  checkEnd('matrixExponential', arguments, 1);
  const square = readSquare('matrixExponential', A);
  const n = square.rows;
  if (n === 0) return new Matrix(0, 0);
  if (isUpperTriangular(square)) return new Matrix(n, n, exponentialOf(square, true).data);
  const turned = transposed(square);
  return isUpperTriangular(turned)
    ? transposed(exponentialOf(turned, true))
    : new Matrix(n, n, exponentialOf(square, false).data);
}

import { get, timesPower, type View } from '@strided/internal-algorithms';
import { checkWithin, optionsAfter } from '@strided/internal-input';
import {
  Matrix,
  asColumn,
  checkRepresentableArray,
  copyOf,
  fixSigns,
  gesdd,
  largestElement,
  product,
  toMatrix,
  unclearedWork,
} from '@strided/internal-matrix';
import { finiteEntries } from '../base/checks.ts';
import type { Compressed } from '../base/compressed.ts';
import { productOf, writeProduct } from '../base/products.ts';
import { readSparse, type SparseInput } from '../base/sources.ts';
import { transposeOf } from '../base/transposition.ts';
import { columnsOf, newBasis } from './basis.ts';
import { findGreatest } from './lanczos.ts';
import { highestModes } from './lowest.ts';
import { checkResidual } from './modes.ts';
import { AIMED_RESIDUAL, SAFE_RANGE, nearUnit, normBound, type Operator } from './operator.ts';
import { pencilOf } from './pencil.ts';

export interface Svd {
  U: Matrix;
  S: Float64Array;
  V: Matrix;
}

/** The steps of a run, as a multiple of the Krylov basis, before A^T*A is formed so that it can be shifted. */
const UNFORMED_RUN = 60;

/** A^T*A, which is never formed. */
function gramOperator(A: Compressed, norm: number): Operator {
  const middle = asColumn(new Float64Array(A.rows));
  const aimed = AIMED_RESIDUAL * norm;
  return {
    order: A.columns,
    apply(x, y) {
      writeProduct(A, x, middle);
      writeProduct(A, middle, y, true);
    },
    B: undefined,
    isInverse: false,
    range: SAFE_RANGE,
    // The residual of a singular pair is that of A^T*A over the singular value.
    tolerance: (value) => aimed * Math.max(Math.sqrt(Math.abs(value)), aimed),
  };
}

/** The right singular vectors of a matrix with at least as many rows as columns, in any order. */
function rightVectors(A: Compressed, count: number): View {
  const basis = newBasis('svd', A.columns, count);
  const stuck = findGreatest('svd', gramOperator(A, normBound(A)), basis, UNFORMED_RUN * basis.krylovSize);
  if (!stuck) return columnsOf(basis.vectors, 0, count);
  return highestModes(pencilOf('svd', productOf('svd', transposeOf('svd', A), A)), count).X;
}

/**
 * The largest length of a column of A^T*U - V*S, as a ratio of the largest singular value.
 * A*V is U*S as it is made.
 */
function residualOf(A: Compressed, U: View, S: Float64Array, V: View): number {
  const product = unclearedWork(V.rows, V.columns);
  writeProduct(A, U, product, true);
  const squares = new Float64Array(S.length);
  for (let i = 0; i < V.rows; i++) {
    for (let j = 0; j < S.length; j++) squares[j] += (get(product, i, j) - S[j] * get(V, i, j)) ** 2;
  }
  return largestElement(squares) === 0 ? 0 : Math.sqrt(largestElement(squares)) / S[0];
}

/** Takes a matrix with at least as many rows as columns. With A*X = U*S*Z^T, the right vectors are X*Z. */
function tallSvd(A: Compressed, count: number): { U: View; S: Float64Array; V: View } {
  const X = copyOf(rightVectors(A, count));
  const [image, U, Z] = [A.rows, A.rows, count].map((rows) => unclearedWork(rows, count));
  writeProduct(A, X, image);
  const S = gesdd('svd', 'thin', image, U, Z);
  const V = product(X, Z);
  checkResidual('svd', residualOf(A, U, S, V));
  return { U, S, V };
}

/**
 * Finds the largest singular values, in descending order, and their vectors in the columns of `U` and `V`.
 *
 * @param A - a matrix of any shape
 * @param options - `largest` is how many
 *
 * @example
 * console.log(svd([[3, 0], [0, -5], [4, 0], [0, 12]], { largest: 1 }).S[0].toFixed(9)); // => 13.000000000
 */
export function svd(A: SparseInput, options: { largest: number }): Svd;
export function svd(source: SparseInput): Svd {
  const { largest: count } = optionsAfter<{ largest: number }>('svd', arguments, 1, ['largest']);
  if (count === undefined) {
    throw new TypeError(
      "svd: options must be { largest: k }. linalg's svd gives all the singular values of a small matrix.",
    );
  }
  const [A, exponent] = nearUnit(finiteEntries('svd', 'A', readSparse('svd', 'A', source)));
  checkWithin('svd', 'largest', count, 0, Math.min(A.rows, A.columns));
  if (count === 0) return { U: new Matrix(A.rows, 0), S: new Float64Array(0), V: new Matrix(A.columns, 0) };

  const isWide = A.rows < A.columns;
  const tall = tallSvd(isWide ? transposeOf('svd', A) : A, count);
  const [U, V] = isWide ? [tall.V, tall.U] : [tall.U, tall.V];
  const S = tall.S.map((value) => timesPower(value, -exponent));
  checkRepresentableArray('svd', S);
  fixSigns(V, U);
  return { U: toMatrix(U), S, V: toMatrix(V) };
}

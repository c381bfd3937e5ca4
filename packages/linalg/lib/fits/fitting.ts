// Least squares, with the rank judged after each column has been scaled to one size.
import { block, exponentFor, type View } from '@strided/internal-algorithms';
import { checkIntact, type Table } from '@strided/internal-input';
import {
  allFinite,
  applyScaling,
  borrow,
  copy,
  copyOf,
  gelsd,
  gemm,
  largestElement,
  largestOfColumns,
  representable,
  scaledCopy,
  spanOf,
  zeroMatrix,
} from '@strided/internal-matrix';
import { scaleRightHandSides, unscaleSolutions } from '@strided/internal-systems';
import { scalesOf } from '../base/centres.ts';
import { checkSummary, largestIn, squaresOfColumns } from '../base/summary.ts';
import { svdOf } from '../base/svd.ts';
import { reduceByQr, type Reduced } from '../base/tall-data.ts';
import { shortestSolution } from './least-norm.ts';

export interface Solution {
  X: View;
  rank: number;
  /** The sum of the squares of each right-hand side's residual. */
  squares: Float64Array;
}

/** The errors of a factorization are about this many roundings times the root of the longer side. */
const ROUNDINGS_PER_ROOT = 16;

/** The default tolerance. One that grew with the longer side itself would spoil a long fit. */
export function defaultRcond(side: number): number {
  return Math.min(side, ROUNDINGS_PER_ROOT * Math.sqrt(side)) * Number.EPSILON;
}

/** With a tolerance, all columns are scaled alike, so that it judges them in the caller's units. */
function exponentsFor(sizes: Float64Array, tolerance: number | undefined): Float64Array {
  return (tolerance === undefined ? sizes : sizes.fill(largestElement(sizes))).map(exponentFor);
}

/** Fits with a matrix whose columns have been multiplied by 2 to these exponents. */
function fitScaled(caller: string, A: View, exponents: Float64Array, B: View, rcond: number): Solution {
  const scaled = scaleRightHandSides(B);
  const { columns } = scaled;
  const work = zeroMatrix(caller, Math.max(A.rows, A.columns), columns.columns);
  copy(columns, block(work, 0, 0, A.rows));
  const rank = gelsd(caller, copyOf(A), work, rcond);

  let Y = block(work, 0, 0, A.columns);
  if (rank > 0 && rank < A.columns && spanOf(exponents) > 0) {
    const rowSpace = block(svdOf(caller, A).V, 0, 0, A.columns, rank);
    Y = shortestSolution(A, columns, exponents, rowSpace, Y);
  }
  const residuals = unscaleSolutions(scaled, gemm(-1, A, Y, 1, columns));
  return {
    X: representable(caller, unscaleSolutions(scaled, Y, exponents)),
    rank,
    squares: squaresOfColumns(residuals),
  };
}

/** Fits with the R of tall data, whose columns have been multiplied by 2 to these exponents. */
export function fitReduced(caller: string, { R, z, squares }: Reduced, exponents: Float64Array,
  rcond: number): Solution {
  const solution = fitScaled(caller, R, exponents, z, rcond);
  return { ...solution, squares: squares.map((square, j) => square + solution.squares[j]) };
}

/** Fits with a copy of the whole of A. */
export function fitWhole(terms: Table, rightHandSides: Table, tolerance: number | undefined): Solution {
  const { caller, rows: M, columns: N } = terms;
  const A = borrow(terms);
  const B = borrow(rightHandSides);
  checkIntact(caller, 'A', A);
  allFinite(caller, 'A', A);
  allFinite(caller, 'b', B);
  if (M === 0 || N === 0) return { X: zeroMatrix(caller, N, B.columns), rank: 0, squares: squaresOfColumns(B, caller) };
  const exponents = exponentsFor(largestOfColumns(A), tolerance);
  return fitScaled(caller, scaledCopy(A, { columns: exponents }), exponents, B,
    tolerance ?? defaultRcond(Math.max(M, N)));
}

/** Fits a block of rows at a time. A right-hand side so huge or tiny that it needs slices takes the whole of A. */
export function fitTall(A: Table, B: Table, tolerance: number | undefined): Solution {
  const [X, Y] = [A, B].map((table) => ({ table, ...scalesOf({ table, per: 'column' }) }));
  checkSummary(A, X.summary);
  checkSummary(B, Y.summary);
  if (largestElement(Y.exponents) > 0) return fitWhole(A, B, tolerance);
  const reduced = reduceByQr({ X, Y, degree: 0 });
  const exponents = exponentsFor(largestIn(X.summary), tolerance);
  applyScaling(reduced.R, { columns: exponents.map((exponent, j) => exponent - X.exponents[j]) });
  return fitReduced(A.caller, reduced, exponents, tolerance ?? defaultRcond(A.rows));
}

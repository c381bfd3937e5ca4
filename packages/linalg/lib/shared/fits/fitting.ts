// Least squares, with the rank judged after each column has been scaled to one size.
import dgelsd from '@strided/dgelsd';
import { zeros, type Dense, type Table } from '@strided/internal-input';
import { exponentFor } from '@strided/internal-algorithms';
import { checkConverged, checkRepresentable } from '../../values/errors.ts';
import { joinSides, splitSides } from '../systems/split-sides.ts';
import { scalesOf } from '../arrays/centres.ts';
import { shortestSolution } from './least-norm.ts';
import { addProduct } from '../arrays/products.ts';
import { largestOfLines, rescaled } from '../arrays/scaling.ts';
import { triangleOf, type Triangle } from './streaming.ts';
import { checkSummary, largestIn } from '../arrays/summary.ts';

interface Solution {
  x: Float64Array;
  rank: number;
  /** The sum of the squares of each side's residual. */
  squares: Float64Array;
}

/** Rounding errors grow as the root of the longer side. A cut that grew with the side itself would spoil a long fit. */
export function defaultCut(side: number): number {
  return Math.min(side, 16 * Math.sqrt(side)) * Number.EPSILON;
}

function squaresOfColumns(caller: string, data: Float64Array, columns: number): Float64Array {
  const squares = zeros(caller, 1, columns);
  for (let k = 0; k < data.length; k++) squares[k % columns] += data[k] * data[k];
  return squares;
}

/** With a tolerance, all columns are scaled alike, so that it judges them in the caller's units. */
function exponentsFor(sizes: Float64Array, tolerance: number | undefined): Float64Array {
  if (tolerance !== undefined) sizes.fill(sizes.reduce((a, b) => Math.max(a, b)));
  return sizes.map(exponentFor);
}

export function fit(caller: string, A: Dense, b: Dense, tolerance?: number): Solution {
  const { rows: M, columns: N } = A;
  if (M === 0 || N === 0) {
    return { x: zeros(caller, N, b.columns), rank: 0, squares: squaresOfColumns(caller, b.data, b.columns) };
  }
  const exponents = exponentsFor(largestOfLines(A).ofColumns, tolerance);
  return fitScaled(caller, rescaled(A, undefined, exponents), exponents, b, tolerance ?? defaultCut(Math.max(M, N)));
}

/** The same from the triangle of tall data, whose columns have been multiplied by 2 to these exponents. */
export function fitTriangle(caller: string, { R, z, squares }: Triangle, exponents: Float64Array,
  cut: number): Solution {
  const solution = fitScaled(caller, R, exponents, z, cut);
  return { ...solution, squares: squares.map((square, j) => square + solution.squares[j]) };
}

/** It gives nothing if a side is so huge or tiny that it must be split into bands. */
export function fitTall(caller: string, A: Table, b: Table, tolerance?: number): Solution | undefined {
  const [terms, sides] = [A, b].map((table) => scalesOf({ caller, table, per: 'column' }));
  checkSummary(caller, 'A', A, terms.summary);
  checkSummary(caller, 'b', b, sides.summary);
  if (sides.exponents.some((exponent) => exponent !== 0)) return undefined;
  const triangle = triangleOf({ caller, X: A, units: terms.units, degree: 0, sides: { Y: b, units: sides.units } });
  const exponents = exponentsFor(largestIn(terms.summary), tolerance);
  const R = rescaled(triangle.R, undefined, exponents.map((exponent, j) => exponent - terms.exponents[j]));
  return fitTriangle(caller, { ...triangle, R }, exponents, tolerance ?? defaultCut(A.rows));
}

function fitScaled(caller: string, scaled: Dense, exponents: Float64Array, b: Dense, cut: number): Solution {
  const { rows: M, columns: N } = scaled;
  const split = splitSides(b);
  const sides = split.columns;
  const room = zeros(caller, Math.max(M, N), sides);
  room.set(split.data);
  const rank = dgelsd('row-major', M, N, sides, scaled.data.slice(), N, room, sides, new Float64Array(Math.min(M, N)),
    cut);
  checkConverged(caller, rank >= 0);

  let y: Dense = { rows: N, columns: sides, data: room.subarray(0, N * sides) };
  if (rank > 0 && rank < N && exponents.some((exponent) => exponent !== exponents[0])) {
    y = shortestSolution(caller, scaled, split, exponents, rank, y);
  }
  const x = joinSides(split, y, exponents);
  checkRepresentable(caller, x);
  // The sides become their residuals.
  addProduct(-1, scaled, y, 1, split.data);
  return { x, rank, squares: squaresOfColumns(caller, joinSides(split, split), b.columns) };
}

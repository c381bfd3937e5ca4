// Least squares, with the rank judged after each column has been scaled to one size.
import dgelsd from '@strided/dgelsd';
import { type Dense, zeros } from '@strided/internal-input';
import { checkConverged, checkRepresentable } from '../values/errors.ts';
import { joinSides, splitSides } from './bands.ts';
import { shortestSolution } from './least-norm.ts';
import { addProduct } from './products.ts';
import { exponentFor, largestOfLines, rescaled } from './scaling.ts';

interface Solution {
  x: Float64Array;
  rank: number;
  /** The sum of the squares of each side's residual. */
  squares: Float64Array;
}

/** Rounding errors grow as the root of the longer side. A cut that grew with the side itself would spoil a long fit. */
function defaultCut(side: number): number {
  return Math.min(side, 16 * Math.sqrt(side)) * Number.EPSILON;
}

function squaresOfColumns(caller: string, data: Float64Array, columns: number): Float64Array {
  const squares = zeros(caller, 1, columns);
  for (let k = 0; k < data.length; k++) squares[k % columns] += data[k] * data[k];
  return squares;
}

/** With a tolerance, all columns are scaled alike, so that it judges them in the caller's units. */
export function fit(caller: string, A: Dense, b: Dense, tolerance?: number): Solution {
  const { rows: M, columns: N } = A;
  if (M === 0 || N === 0) {
    return { x: zeros(caller, N, b.columns), rank: 0, squares: squaresOfColumns(caller, b.data, b.columns) };
  }
  const sizes = largestOfLines(A).ofColumns;
  if (tolerance !== undefined) sizes.fill(sizes.reduce((a, b) => Math.max(a, b)));
  const exponents = sizes.map(exponentFor);
  const scaled = rescaled(A, undefined, exponents);
  const split = splitSides(b);
  const sides = split.columns;
  const room = zeros(caller, Math.max(M, N), sides);
  room.set(split.data);
  const cut = tolerance ?? defaultCut(Math.max(M, N));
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

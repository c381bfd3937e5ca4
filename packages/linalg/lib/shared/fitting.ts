// Least squares, with the rank judged after each column has been scaled to one size.
import { dgelsd } from '@strided/dgelsd';
import { checkConverged, checkRepresentable } from '../values/errors.ts';
import type { Dense } from '../values/read.ts';
import { qrOf } from './orthogonal.ts';
import { addProduct, product } from './products.ts';
import { exponentFor, largestOfLines, rescaled } from './scaling.ts';
import { svdOf } from './singular.ts';
import { transposed } from './transposed.ts';

/** The share of b by which the change to the least norm may move the fitted values. */
const FIT_TOLERANCE = 1e-11;

/** The factor by which it may lengthen the solution in the scaled units. */
const MOST_GROWTH = 1e5;

function pickedRows({ columns, data }: Dense, order: number[]): Dense {
  const picked = new Float64Array(order.length * columns);
  order.forEach((row, i) => picked.set(data.subarray(row * columns, (row + 1) * columns), i * columns));
  return { rows: order.length, columns, data: picked };
}

/**
 * `y` has the least norm in the scaled units. This gives the solution with the same fit that has it in the caller's
 * units, as a y again. With x = D*y and the row space V, that is the shortest x for which (D^-1*V)^T*x = V^T*y.
 */
function inCallersUnits(caller: string, scaled: Dense, exponents: number[], rank: number, y: Dense): Dense {
  const basis = pickedRows(transposed(svdOf(caller, scaled, false).V), [...new Array(rank).keys()]);
  const least = exponents.reduce((a, b) => Math.min(a, b));
  const weights = exponents.map((exponent) => least - exponent);
  // Reflections keep small rows accurate only if the large ones come first.
  const order = [...weights.keys()].sort((i, j) => weights[j] - weights[i]);
  const { Q, R } = qrOf(pickedRows(rescaled(transposed(basis), weights), order), false);

  // w := R^-T*V^T*y
  const w = product(basis, y);
  for (let i = 0; i < rank; i++) {
    for (let j = 0; j < w.columns; j++) {
      for (let k = 0; k < i; k++) w.data[i * w.columns + j] -= R.data[k * rank + i] * w.data[k * w.columns + j];
      w.data[i * w.columns + j] /= R.data[i * rank + i];
    }
  }
  const places = [...order.keys()].sort((i, j) => order[i] - order[j]);
  return rescaled(pickedRows(product(Q, w), places), weights);
}

function hasSameFit(scaled: Dense, b: Dense, y: Dense, other: Dense): boolean {
  const moved = product(scaled, { ...y, data: y.data.map((value, k) => other.data[k] - value) }).data;
  const sizes = largestOfLines(b).ofColumns;
  const before = largestOfLines(y).ofColumns;
  // A solution that has grown much fits only by cancellation.
  const hasGrown = largestOfLines(other).ofColumns.some((size, j) => size > MOST_GROWTH * before[j]);
  return !hasGrown && moved.every((value, k) => Math.abs(value) <= FIT_TOLERANCE * sizes[k % b.columns]);
}

export function fit(caller: string, A: Dense, b: Dense): { x: Float64Array; rank: number; squares: Float64Array } {
  const { rows: M, columns: N } = A;
  const sides = b.columns;
  const exponents = largestOfLines(A).ofColumns.map(exponentFor);
  const scaled = rescaled(A, undefined, exponents);
  const room = new Float64Array(Math.max(M, N) * sides);
  room.set(b.data);
  const rank = dgelsd('row-major', M, N, sides, scaled.data.slice(), N, room, sides, new Float64Array(Math.min(M, N)),
    -1);
  checkConverged(caller, rank >= 0);

  let y: Dense = { rows: N, columns: sides, data: room.subarray(0, N * sides) };
  if (rank > 0 && rank < N && exponents.some((exponent) => exponent !== exponents[0])) {
    // Between very different units, rounding decides which solution is the shortest. The fit then comes first.
    const shortest = inCallersUnits(caller, scaled, exponents, rank, y);
    if (hasSameFit(scaled, b, y, shortest)) y = shortest;
  }
  const x = rescaled(y, exponents).data;
  checkRepresentable(caller, x);
  const squares = new Float64Array(sides);
  addProduct(-1, scaled, y, 1, b.data.slice()).forEach((residual, k) => {
    squares[k % sides] += residual * residual;
  });
  return { x, rank, squares };
}

// Among the solutions of a fit with dependent columns, finds the shortest in the caller's units.
import type { Dense } from '@strided/internal-input';
import { qrOf } from '../decompositions/orthogonal.ts';
import { product } from '../arrays/products.ts';
import { largestOfLines, rescaled } from '../arrays/scaling.ts';
import { svdOf } from '../decompositions/singular.ts';
import { transposed } from '../arrays/transposed.ts';

/** The share of b by which the change to the least norm may move the fitted values. */
const FIT_TOLERANCE = 1e-11;

/** The factor by which it may lengthen the solution in the scaled units. */
const MOST_GROWTH = 1e5;

function indices(count: number): Uint32Array {
  return new Uint32Array(count).map((_, i) => i);
}

function pickedRows({ columns, data }: Dense, order: Uint32Array): Dense {
  const picked = new Float64Array(order.length * columns);
  order.forEach((row, i) => picked.set(data.subarray(row * columns, (row + 1) * columns), i * columns));
  return { rows: order.length, columns, data: picked };
}

/**
 * `y` has the least norm in the scaled units. This gives the solution with the same fit that has it in the caller's
 * units, as a y again. With x = D*y and the row space V, that is the shortest x for which (D^-1*V)^T*x = V^T*y.
 */
function inCallersUnits(caller: string, scaled: Dense, exponents: Float64Array, rank: number, y: Dense): Dense {
  const basis = pickedRows(transposed(svdOf(caller, scaled, false).V), indices(rank));
  const least = exponents.reduce((a, b) => Math.min(a, b));
  const weights = exponents.map((exponent) => least - exponent);
  // Reflections keep small rows accurate only if the large ones come first.
  const order = indices(weights.length).sort((i, j) => weights[j] - weights[i]);
  const { Q, R } = qrOf(caller, pickedRows(rescaled(transposed(basis), weights), order), false);

  // w := R^-T*V^T*y
  const w = product(caller, basis, y);
  for (let i = 0; i < rank; i++) {
    for (let j = 0; j < w.columns; j++) {
      for (let k = 0; k < i; k++) w.data[i * w.columns + j] -= R.data[k * rank + i] * w.data[k * w.columns + j];
      w.data[i * w.columns + j] /= R.data[i * rank + i];
    }
  }
  const places = indices(order.length).sort((i, j) => order[i] - order[j]);
  return rescaled(pickedRows(product(caller, Q, w), places), weights);
}

function hasSameFit(caller: string, scaled: Dense, b: Dense, y: Dense, other: Dense): boolean {
  const moved = product(caller, scaled, { ...y, data: y.data.map((value, k) => other.data[k] - value) }).data;
  const sizes = largestOfLines(b).ofColumns;
  const before = largestOfLines(y).ofColumns;
  // A solution that has grown much fits only by cancellation.
  const hasGrown = largestOfLines(other).ofColumns.some((size, j) => size > MOST_GROWTH * before[j]);
  return !hasGrown && moved.every((value, k) => Math.abs(value) <= FIT_TOLERANCE * sizes[k % b.columns]);
}

/** Between very different units, rounding decides which solution is the shortest. The fit then comes first. */
export function shortestSolution(caller: string, scaled: Dense, b: Dense, exponents: Float64Array, rank: number,
  y: Dense): Dense {
  const shortest = inCallersUnits(caller, scaled, exponents, rank, y);
  return hasSameFit(caller, scaled, b, y, shortest) ? shortest : y;
}
